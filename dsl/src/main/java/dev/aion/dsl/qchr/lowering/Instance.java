package dev.aion.dsl.qchr.lowering;

import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A file's rules and goal, with a value put in for each parameter. */
public final class Instance {
  private final Reading reading;
  private final Map<String, Long> values = new HashMap<>();
  private final Handler handler;

  /** A parameter that is not given has its default. */
  public Instance(Reading reading, Map<String, Long> given) {
    this.reading = reading;
    for (Reading.Parameter each : reading.parameters().values()) {
      values.put(each.name(), given.getOrDefault(each.name(), each.standard()));
    }
    List<Rule> rules =
        values.isEmpty() ? reading.rules() : reading.rules().stream().map(this::inRule).toList();
    handler = new Handler(List.copyOf(reading.declarations().values()), rules, reading.operators());
  }

  public Reading reading() {
    return reading;
  }

  public long valueOf(Reading.Parameter parameter) {
    return values.get(parameter.name());
  }

  /** The program as the runtime sees it. */
  public Handler handler() {
    return handler;
  }

  /** The file's own goal. */
  public Optional<Term> goal() {
    return reading.goal().map(this::inGoal);
  }

  /** Puts the values into a goal; an atom that is itself a goal stays. */
  public Term inGoal(Term term) {
    if (values.isEmpty() || !(term instanceof Term.Compound call)) {
      return term;
    }
    return call.mapArguments(
        Builtin.of(call).filter(Builtin::isControl).isPresent() ? this::inGoal : this::inValue);
  }

  private Rule inRule(Rule rule) {
    return new Rule(
        rule.name(),
        rule.heads().stream().map(this::inHead).toList(),
        rule.quantifier().map(this::inRange),
        rule.guard().stream().map(this::inGoal).toList(),
        rule.body().stream().map(this::inGoal).toList(),
        rule.location());
  }

  private Rule.Head inHead(Rule.Head head) {
    return new Rule.Head(
        head.constraint().mapArguments(this::inValue), head.removed(), head.passive());
  }

  private Rule.Quantifier inRange(Rule.Quantifier range) {
    return new Rule.Quantifier(
        range.exists(), range.variable(), inValue(range.low()), inValue(range.high()));
  }

  private Term inValue(Term term) {
    return term.mapLeaves(
        leaf ->
            leaf instanceof Term.Compound atom && values.containsKey(atom.name())
                ? new Term.Literal(values.get(atom.name()), atom.location())
                : leaf);
  }
}
