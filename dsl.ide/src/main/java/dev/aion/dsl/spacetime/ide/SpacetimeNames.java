package dev.aion.dsl.spacetime.ide;

import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Member;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;

/** Other files see classes and their members; the rest is a file's own. */
final class SpacetimeNames implements Names {
  @Override
  public List<Name> find(XtextResource resource) {
    List<Name> names = new ArrayList<>();
    for (ILeafNode token : resource.getParseResult().getRootNode().getLeafNodes()) {
      if (token.getLength() > 0) {
        Symbols.meaning(token)
            .ifPresent(
                symbol ->
                    names.add(
                        new Name(
                            Span.of(token),
                            symbol,
                            Symbols.style(symbol),
                            symbol.eResource() == resource && Symbols.declares(token, symbol))));
      }
    }
    return names;
  }

  @Override
  public boolean isShared(EObject declaration) {
    return declaration instanceof ClassDeclaration || declaration.eContainer() instanceof Member;
  }
}
