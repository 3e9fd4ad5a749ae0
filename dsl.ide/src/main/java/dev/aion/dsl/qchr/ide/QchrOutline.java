package dev.aion.dsl.qchr.ide;

import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.TermWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.xtext.resource.XtextResource;

/** The parameters, constraints, Java methods and rules, and the goal. */
public class QchrOutline implements Outline {
  @Override
  public List<Outline.Item> of(XtextResource resource) {
    Reading reading = Reading.of(resource, Cancellation.NEVER);
    List<Outline.Item> items = new ArrayList<>();
    ModelFile file = reading.file();
    for (Reading.Parameter each : reading.parameters().values()) {
      add(
          items,
          each.name(),
          "parameter = " + each.standard(),
          Style.CONSTANT,
          file,
          each.location());
    }
    for (Declaration each : reading.declarations().values()) {
      add(items, each.indicator(), "constraint", Style.FUNCTION, file, each.location());
    }
    for (Definition each : reading.definitions().values()) {
      add(
          items,
          each.indicator(),
          each.dynamic() ? "dynamic predicate" : "predicate",
          Style.FUNCTION,
          file,
          each.location());
    }
    TermWriter writer = new TermWriter(reading.operators(), false);
    for (Rule rule : reading.rules()) {
      String heads =
          rule.constraints().stream()
              .map(head -> writer.abridged(head.value(Term.Variable::label)))
              .collect(Collectors.joining(", "));
      add(
          items,
          rule.name().startsWith("rule at line ") ? heads : rule.name(),
          kind(rule),
          Style.TYPE,
          file,
          rule.location());
    }
    reading
        .goal()
        .ifPresent(
            it ->
                add(
                    items,
                    "?- " + writer.abridged(it.value(Term.Variable::label)),
                    "goal",
                    Style.KEYWORD,
                    file,
                    it.location()));
    for (Location block :
        reading.host().blocks().stream().filter(each -> isIn(each, file)).toList()) {
      Span span = Span.of(block, file);
      List<Outline.Item> methods =
          reading.host().methods().values().stream()
              .filter(it -> isIn(it.location(), file))
              .map(it -> item(it.indicator(), it.result(), Style.FUNCTION, file, it.location()))
              .filter(method -> span.touches(method.span()))
              .toList();
      items.add(new Outline.Item("java", "", Style.KEYWORD, span, Span.at(span.start()), methods));
    }
    items.sort(Comparator.comparing(item -> item.span().start()));
    return items;
  }

  private static Outline.Item item(
      String label, String detail, Style style, ModelFile file, Location place) {
    Span span = Span.of(place, file);
    return new Outline.Item(label, detail, style, span, span, List.of());
  }

  /** The rule's kind, in a word. */
  static String kind(Rule rule) {
    if (!rule.quantifiers().isEmpty()) {
      return rule.quantifiers().get(0).exists() ? "existential" : "universal";
    }
    return rule.propagates()
        ? "propagation"
        : rule.heads().stream().allMatch(Rule.Head::removed) ? "simplification" : "simpagation";
  }

  private static boolean isIn(Location place, ModelFile file) {
    return place.file().equals(file.source().name());
  }

  private static void add(
      List<Outline.Item> items,
      String label,
      String detail,
      Style style,
      ModelFile file,
      Location place) {
    if (isIn(place, file)) {
      items.add(item(label, detail, style, file, place));
    }
  }
}
