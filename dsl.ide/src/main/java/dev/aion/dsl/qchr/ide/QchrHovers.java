package dev.aion.dsl.qchr.ide;

import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.qchr.syntax.Document;
import dev.aion.solver.Cancellation;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Library;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;

/** Explains arrows, quantifiers, directives and built-ins, and says what a name does here. */
public class QchrHovers implements Hovers {
  private static final String LOCAL =
      " Whatever the body binds, stores or changes is undone after each value.";
  private static final String EXISTS =
      "Runs the body for each value in ascending order, and succeeds at the first for which it succeeds. An empty range fails."
          + LOCAL;
  private static final String FORALL =
      "Runs the body for each value in ascending order, and fails at the first for which it fails. An empty range succeeds."
          + LOCAL;
  private static final int MOST_RULES = 12;
  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry(
              "<=>",
              "Removes the heads, except those before a `\\`, and runs the body. The match is a commitment: no other is tried if the body fails."),
          Map.entry(
              "==>",
              "Keeps the heads and runs the body, once for each combination of constraints."),
          Map.entry(
              "\\",
              "The heads before it are kept, and those after it are removed. `_` is an empty side."),
          Map.entry("<exists>", EXISTS),
          Map.entry("<\u2203>", EXISTS),
          Map.entry("<forall>", FORALL),
          Map.entry("<\u2200>", FORALL),
          Map.entry(
              "|",
              "In a rule, ends the guard. If the guard does not hold, other rules are tried; if the body fails, the goal does."),
          Map.entry(
              "chr_constraint",
              "Declares constraints. A mode `+` promises a ground argument, and `+int` also evaluates it and makes it fast."),
          Map.entry(
              "chr_type",
              "Defines a type by its alternatives after `--->`, or as another type after `==`."),
          Map.entry(
              "param",
              "Declares integers that `-D name=value` can set. Rules and Java use them by name."),
          Map.entry(
              "tabling", "Remembers each quantifier's outcome, for the same store and state."),
          Map.entry(
              "passive", "A passive head is found as a partner, but never starts the search."));

  @Override
  public Optional<String> explain(ILeafNode token, Cancellation cancellation) {
    if (!(token.getRootNode().getSemanticElement() instanceof Document document)) {
      return Optional.empty();
    }
    XtextResource resource = (XtextResource) document.eResource();
    Reading reading = Reading.of(resource, cancellation);
    Optional<Object> symbol =
        new QchrNames()
            .find(resource).stream()
                .filter(name -> name.span().equals(Span.of(token)))
                .map(name -> name.symbol())
                .findFirst();
    for (Declaration declared : reading.declarations().values()) {
      if (symbol.equals(Optional.of(QchrNames.Defined.at(declared.location(), reading)))) {
        return Optional.of(describe(declared, reading));
      }
    }
    for (Definition each : reading.definitions().values()) {
      if (symbol.equals(Optional.of(QchrNames.Defined.at(each.location(), reading)))) {
        return Optional.of(
            "The "
                + (each.dynamic() ? "dynamic " : "")
                + "predicate `"
                + each.indicator()
                + "`, with "
                + TextReport.count(each.clauses().size(), "clause")
                + ".");
      }
    }
    if (symbol.orElse("") instanceof Library.Entry entry) {
      return Optional.of("`" + entry.header() + "`\n\n" + entry.meaning());
    }
    HostCode.Method method = symbol.map(reading.host().methods()::get).orElse(null);
    if (method != null) {
      String header =
          method.result()
              + " "
              + method.name()
              + "("
              + String.join(", ", method.parameters())
              + ")";
      return Optional.of(
          "The Java method `" + header + "`. It is called when its goal is reached.");
    }
    String text = token.getText();
    if (reading.parameters().containsKey(text)) {
      long value = reading.parameters().get(text).standard();
      return Optional.of(
          "A parameter, which is " + value + " unless `-D " + text + "=...` sets it.");
    }
    Optional<Builtin> builtin = symbol.filter(Builtin.class::isInstance).map(Builtin.class::cast);
    if (builtin.isEmpty() && !text.matches("[\\p{L},].*")) {
      builtin = Builtin.named(text + "/2").or(() -> Builtin.named(text + "/1"));
    }
    return WORDS.containsKey(text) ? Optional.of(WORDS.get(text)) : builtin.map(Builtin::meaning);
  }

  private static String describe(Declaration declared, Reading reading) {
    List<String> tried = new ArrayList<>();
    for (Rule rule : new Instance(reading, Map.of()).handler().rules()) {
      for (int at : rule.occurrences()) {
        Rule.Head head = rule.heads().get(at);
        if (head.constraint().indicator().equals(declared.indicator())) {
          tried.add("`" + rule.name() + (head.removed() ? "` (removes it)" : "` (keeps it)"));
        }
      }
    }
    String rules =
        tried.stream().limit(MOST_RULES).collect(Collectors.joining(", "))
            + (tried.size() > MOST_RULES ? ", ..." : "");
    return "The constraint `"
        + declared.indicator()
        + "`.\n\n"
        + (tried.isEmpty()
            ? "A call of it tries no rule, and only adds it to the store."
            : "A call of it tries, in this order: " + rules + ".")
        + (declared.isGround() ? "" : " It is woken when one of its variables is bound.");
  }
}
