package dev.aion.dsl.qchr.ide;

import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.qchr.syntax.Document;
import dev.aion.dsl.qchr.syntax.JavaBlock;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.xtext.resource.XtextResource;

/** The parameters, constraints, Java methods and rules, and the goal. */
public class QchrOutline implements Outline {
  @Override
  public List<Outline.Item> of(XtextResource resource) {
    Reading reading = Reading.of(resource, Cancellation.NEVER);
    List<Outline.Item> items = new ArrayList<>();
    reading
        .parameters()
        .forEach(
            (name, parameter) ->
                items.add(
                    item(
                        name,
                        "= " + parameter.standard(),
                        Style.CONSTANT,
                        reading,
                        parameter.location())));
    reading
        .declarations()
        .forEach(
            (indicator, declared) ->
                items.add(
                    item(indicator, "constraint", Style.FUNCTION, reading, declared.location())));
    for (Rule rule : reading.rules()) {
      items.add(item(rule.name(), kind(rule), Style.TYPE, reading, rule.location()));
    }
    reading
        .goal()
        .ifPresent(goal -> items.add(item("?-", "goal", Style.KEYWORD, reading, goal.location())));
    if (resource.getParseResult().getRootASTElement() instanceof Document document) {
      for (JavaBlock block : document.getBlocks()) {
        Span span = Span.of(block);
        List<Outline.Item> methods =
            reading.host().methods().entrySet().stream()
                .map(
                    method ->
                        item(
                            method.getKey(),
                            method.getValue().result(),
                            Style.FUNCTION,
                            reading,
                            method.getValue().location()))
                .filter(method -> span.touches(method.span()))
                .toList();
        items.add(
            new Outline.Item("java", "", Style.KEYWORD, span, Span.at(span.start()), methods));
      }
    }
    items.sort(Comparator.comparing(item -> item.span().start()));
    return items;
  }

  private static Outline.Item item(
      String label, String detail, Style style, Reading reading, Location place) {
    Span span = QchrNames.span(reading, place);
    return new Outline.Item(label, detail, style, span, span, List.of());
  }

  /** The rule's kind, in a word. */
  static String kind(Rule rule) {
    if (rule.quantifier().isPresent()) {
      return rule.quantifier().get().exists() ? "existential" : "universal";
    }
    return rule.propagates()
        ? "propagation"
        : rule.heads().stream().allMatch(Rule.Head::removed) ? "simplification" : "simpagation";
  }
}
