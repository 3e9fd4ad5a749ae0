package dev.aion.dsl.spacetime.ide;

import dev.aion.dsl.Source;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.spacetime.scoping.Classes;
import dev.aion.dsl.spacetime.scoping.Library;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Symbol;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;

/** Classes and their members are global, under the name of their file; the rest is a file's own. */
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
                            identity(symbol),
                            Symbols.style(symbol),
                            symbol.eResource() == resource && Symbols.declares(token, symbol))));
      }
    }
    return names;
  }

  private static Object identity(Symbol symbol) {
    if (symbol instanceof ClassDeclaration) {
      return new Global(Classes.fileName(symbol) + "/" + symbol.getName());
    }
    String kind =
        Members.isProcess(symbol) ? " process" : Members.isMethod(symbol) ? " method" : "";
    return symbol.eContainer() instanceof Member
        ? new Global(Classes.fileName(symbol) + "/" + Members.qualifiedName(symbol) + kind)
        : symbol;
  }

  @Override
  public List<Source> libraries() {
    return Library.sources();
  }

  @Override
  public boolean spansFolder() {
    return true;
  }
}
