package dev.aion.dsl.msvl.ide;

import dev.aion.dsl.ide.NestedOutline;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.syntax.Conditional;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Forall;
import dev.aion.dsl.msvl.syntax.Loop;
import dev.aion.dsl.msvl.syntax.Projection;
import dev.aion.dsl.msvl.syntax.PropertyBlock;
import dev.aion.dsl.msvl.syntax.Proposition;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.Repeat;
import dev.aion.dsl.xtext.Nodes;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * Definitions, conditions and variables by name, and properties, loops, branches and projections by
 * their heads.
 */
final class MsvlOutline extends NestedOutline {
  @Override
  protected Optional<Item> item(EObject element, List<Item> inner) {
    if (!Spellings.name(element).isEmpty() && isIntroduction(element)) {
      return Optional.of(
          new Item(
              Spellings.name(element),
              MsvlNames.describe(element),
              MsvlNames.style(element),
              Span.of(element),
              MsvlNames.span(element),
              inner));
    }
    return head(element)
        .map(head -> new Item(head, "", Style.KEYWORD, Span.of(element), Span.of(element), inner));
  }

  /** A variable that nothing declares is listed where it first occurs. */
  private static boolean isIntroduction(EObject element) {
    return element instanceof Definition
        || element instanceof Proposition
        || element instanceof Declarator && !(element.eContainer() instanceof Definition)
        || element instanceof Reference
            && MsvlNames.meaning(element) == element
            && !MsvlNames.isObjective(element);
  }

  private static Optional<String> head(EObject element) {
    if (element instanceof PropertyBlock block) {
      return headed("property ", block.getFormula());
    } else if (element instanceof Repeat loop) {
      return headed("repeat until ", loop.getCondition());
    } else if (element instanceof Loop loop) {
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
