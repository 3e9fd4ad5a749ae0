package dev.aion.dsl.msvl.ide;

import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.msvl.syntax.Conditional;
import dev.aion.dsl.msvl.syntax.Declaration;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Forall;
import dev.aion.dsl.msvl.syntax.Loop;
import dev.aion.dsl.msvl.syntax.Projection;
import dev.aion.dsl.qchr.syntax.Item;
import dev.aion.dsl.xtext.Nodes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;

/**
 * Definitions and declared variables by name, and loops, branches and projections by their heads.
 */
public class MsvlOutline implements Outline {
  @Override
  public List<Item> of(XtextResource resource) {
    EObject root = resource.getParseResult().getRootASTElement();
    return root == null ? List.of() : within(root);
  }

  private static List<Item> within(EObject parent) {
    List<Item> items = new ArrayList<>();
    for (EObject element : parent.eContents()) {
      Optional<String> head = head(element);
      if (head.isPresent()) {
        items.add(
            new Item(
                head.get(),
                "",
                Style.KEYWORD,
                Span.of(element),
                Span.of(element),
                within(element)));
      } else if ((element instanceof Definition || parent instanceof Declaration)
          && MsvlNames.name(element) != null) {
        Object meaning = element instanceof Definition ? element : MsvlNames.name(element);
        items.add(
            new Item(
                MsvlNames.name(element),
                MsvlNames.describe(meaning),
                MsvlNames.style(meaning),
                Span.of(element),
                MsvlNames.span(element),
                within(element)));
      } else {
        items.addAll(within(element));
      }
    }
    items.sort(Comparator.comparingInt(item -> item.span().start()));
    return items;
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
