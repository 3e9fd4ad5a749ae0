package dev.aion.dsl.msvl.ide;

import dev.aion.dsl.ide.NestedOutline;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.syntax.Conditional;
import dev.aion.dsl.msvl.syntax.Declaration;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Forall;
import dev.aion.dsl.msvl.syntax.Loop;
import dev.aion.dsl.msvl.syntax.Projection;
import dev.aion.dsl.xtext.Nodes;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * Definitions and declared variables by name, and loops, branches and projections by their heads.
 */
final class MsvlOutline extends NestedOutline {
  @Override
  protected Optional<Item> item(EObject element, List<Item> inner) {
    if ((element instanceof Definition || element.eContainer() instanceof Declaration)
        && !Spellings.name(element).isEmpty()) {
      boolean defines = element instanceof Definition;
      return Optional.of(
          new Item(
              Spellings.name(element),
              defines ? MsvlNames.describe(element) : "variable",
              defines ? MsvlNames.style(element) : Style.VARIABLE,
              Span.of(element),
              MsvlNames.span(element),
              inner));
    }
    return head(element)
        .map(head -> new Item(head, "", Style.KEYWORD, Span.of(element), Span.of(element), inner));
  }

  private static Optional<String> head(EObject element) {
    if (element instanceof Loop loop) {
      return headed("while ", loop.getCondition());
    } else if (element instanceof Conditional choice) {
      return headed("if ", choice.getCondition());
    } else if (element instanceof Forall forall) {
      return headed("forall ", forall.getIteration());
    }
    return element instanceof Projection projection
        ? headed("prj ", projection.getCoarse())
        : Optional.empty();
  }

  private static Optional<String> headed(String keyword, EObject part) {
    return Optional.ofNullable(part).map(each -> keyword + Nodes.excerpt(each));
  }
}
