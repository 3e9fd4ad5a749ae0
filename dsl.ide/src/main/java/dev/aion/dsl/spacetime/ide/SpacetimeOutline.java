package dev.aion.dsl.spacetime.ide;

import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.JavaMember;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Symbol;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;

/** Parameters, and classes with their members. */
final class SpacetimeOutline implements Outline {
  @Override
  public List<Item> of(XtextResource resource) {
    EObject root = resource.getParseResult().getRootASTElement();
    return root == null
        ? List.of()
        : items(root.eContents().stream().filter(Symbol.class::isInstance).map(Symbol.class::cast));
  }

  private static List<Item> items(Stream<Symbol> symbols) {
    return symbols
        .flatMap(symbol -> Symbols.nameOf(symbol).map(name -> item(symbol, name)).stream())
        .sorted(Comparator.comparing(item -> item.span().start()))
        .toList();
  }

  private static Item item(Symbol symbol, INode name) {
    List<Item> children =
        symbol instanceof ClassDeclaration owner
            ? items(Members.of(owner, Symbol.class).stream())
            : List.of();
    Span span = Span.of(symbol.eContainer() instanceof Member member ? member : symbol);
    return new Item(
        symbol.getName(),
        Members.isMethod(symbol)
            ? "method" + Members.text(((JavaMember) symbol).getSignature().getFormals())
            : Symbols.header(symbol)
                .replaceFirst(" ?\\b" + Pattern.quote(symbol.getName()) + "\\b(?=[ (;]|$)", "")
                .replaceFirst("^param = (.*);", "parameter, by default $1"),
        Symbols.style(symbol),
        span,
        Span.of(name),
        children);
  }
}
