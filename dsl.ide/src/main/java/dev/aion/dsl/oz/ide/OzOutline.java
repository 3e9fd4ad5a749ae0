package dev.aion.dsl.oz.ide;

import dev.aion.dsl.ide.NestedOutline;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.oz.parser.Positions;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.syntax.SyntaxPackage;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Parameters, named procedures, objects and methods, as they nest. */
final class OzOutline extends NestedOutline {
  @Override
  protected Optional<Item> item(EObject element, List<Item> inner) {
    if (element instanceof Method method && method.getLabel() != null) {
      Span label =
          Span.of(
              NodeModelUtils.findNodesForFeature(method, SyntaxPackage.Literals.METHOD__LABEL)
                  .get(0));
      String head = OzNames.words(method.getHead());
      String name = method.getLabel() + (head.isEmpty() ? "" : head + ")");
      return Optional.of(new Item(name, "method", Style.FUNCTION, Span.of(method), label, inner));
    }
    if (element instanceof Parameter parameter) {
      return named(element, parameter.getVariable(), "parameter", Style.CONSTANT, inner);
    }
    return Positions.defined(element)
        .flatMap(
            name ->
                element instanceof Definition definition
                    ? named(
                        element,
                        name,
                        OzNames.words(Positions.formals(definition)),
                        Style.FUNCTION,
                        inner)
                    : named(element, name, "object", Style.TYPE, inner));
  }

  private static Optional<Item> named(
      EObject element, Identifier name, String detail, Style style, List<Item> inner) {
    return Optional.ofNullable(name)
        .map(Syntax::spelling)
        .filter(label -> !label.isEmpty())
        .map(label -> new Item(label, detail, style, Span.of(element), OzNames.span(name), inner));
  }
}
