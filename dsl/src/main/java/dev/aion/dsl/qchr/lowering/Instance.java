package dev.aion.dsl.qchr.lowering;

import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A program with its names linked, and with a value put in for each parameter. */
public final class Instance {
  private final Reading reading;
  private final Map<String, Long> values = new HashMap<>();
  private final Handler handler;
  private final Linker linker;

  /** A parameter that is not given has its default. */
  public Instance(Reading reading, Map<String, Long> given) {
    this.reading = reading;
    for (Reading.Parameter each : reading.parameters().values()) {
      values.put(each.name(), given.getOrDefault(each.name(), each.standard()));
    }
    linker = new Linker(reading.modules());
    List<Rule> rules = new ArrayList<>();
    reading.rules().forEach(rule -> rules.add(inRule(rule, reading.moduleOf(rules.size()))));
    Map<String, Definition> definitions = new LinkedHashMap<>(reading.definitions());
    if (!values.isEmpty()) {
      definitions.replaceAll((indicator, old) -> inDefinition(old));
    }
    handler =
        new Handler(
            List.copyOf(reading.declarations().values()),
            rules,
            reading.operators(),
            definitions,
            reading.modules());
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
    return reading.goal().map(this::query);
  }

  /** The linked goals that run after loading. */
  public List<Term> startup() {
    return reading.startup().stream().map(each -> linked(each.term(), each.module())).toList();
  }

  /** A goal of the entry's module, ready to run. */
  public Term query(Term goal) {
    return linked(goal, Modules.MAIN);
  }

  private Term linked(Term goal, String module) {
    return new Linker(reading.modules()).goal(inGoal(goal), module);
  }

  /** Puts the values into a goal; an atom that is itself a goal stays. */
  private Term inGoal(Term term) {
    if (values.isEmpty() || !(term instanceof Term.Compound call)) {
      return term;
    }
    return call.mapArguments(
        Builtin.of(call).filter(Builtin::isControl).isPresent() ? this::inGoal : this::inValue);
  }

  private Definition inDefinition(Definition old) {
    List<Clause> clauses =
        old.clauses().stream()
            .map(each -> new Clause(each.head().mapArguments(this::inValue), inGoal(each.body())))
            .toList();
    return new Definition(
        old.name(), old.arity(), old.module(), clauses, old.dynamic(), old.location());
  }

  private Rule inRule(Rule rule, String module) {
    return new Rule(
        rule.name(),
        rule.heads().stream().map(head -> inHead(head, module)).toList(),
        rule.quantifiers().stream().map(range -> inRange(range, module)).toList(),
        linker.goals(rule.guard().stream().map(this::inGoal).toList(), module),
        linker.goals(rule.body().stream().map(this::inGoal).toList(), module),
        rule.location());
  }

  private Rule.Head inHead(Rule.Head head, String module) {
    Term.Compound call = head.constraint().mapArguments(this::inValue);
    return new Rule.Head(
        call.named(reading.modules().own(module, call.name())), head.removed(), head.passive());
  }

  private Rule.Quantifier inRange(Rule.Quantifier range, String module) {
    return new Rule.Quantifier(
        range.exists(),
        range.variable(),
        range.range().stream().map(this::inValue).toList(),
        range.condition().stream().map(goal -> linker.goal(inGoal(goal), module)).toList());
  }

  private Term inValue(Term term) {
    return values.isEmpty()
        ? term
        : term.mapLeaves(
            leaf ->
                leaf instanceof Term.Compound atom && values.containsKey(atom.name())
                    ? new Term.Literal(values.get(atom.name()), atom.location())
                    : leaf);
  }
}
