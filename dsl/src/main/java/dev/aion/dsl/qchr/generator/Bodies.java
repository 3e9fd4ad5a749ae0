package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.declare;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.not;
import static dev.aion.dsl.qchr.generator.Code.perform;

import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.solver.Location;
import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Writes goals as statements that return a status. A goal that can suspend ends its method, and the
 * goals after it get a method of their own, which a frame can call later.
 */
final class Bodies {
  final Predicates predicates;
  private final Unit unit;
  private final Map<String, String> written = new HashMap<>();
  private final Map<Term, Set<String>> variables = new IdentityHashMap<>();

  Bodies(Unit unit, boolean compilesClauses) {
    this.unit = unit;
    predicates = new Predicates(unit, this, compilesClauses);
  }

  /** A call that runs the rule's body. Occurrences that know as much of the variables share it. */
  String rule(int number, Block caller) {
    Rule rule = unit.rules.get(number);
    List<Term> terms = rule.termsFrom(0);
    Map<String, Value> locals = caller.locals(Term.names(terms));
    String signature = number + " " + locals.values().stream().map(Value::kind).toList();
    if (!written.containsKey(signature)) {
      written.put(signature, unit.name("body"));
      unit.method(
          written.get(signature),
          List.of(),
          locals,
          rule.location(),
          block -> from(number, 0, block));
    }
    return Unit.call(written.get(signature), "depth", locals.values());
  }

  /** Writes a rule's quantifiers from this one on, and its body. */
  private void from(int ruleNumber, int level, Block block) {
    Rule rule = unit.rules.get(ruleNumber);
    if (level == rule.quantifiers().size()) {
      sequence(rule.body(), block);
      return;
    }
    int number = unit.handler.quantifierNumber(ruleNumber, level);
    Rule.Quantifier range = rule.quantifiers().get(level);
    limits(range, block);
    block.at(rule.location());
    Map<String, Value> read = block.locals(rule.readBy(level));
    Map<String, Value> locals = new LinkedHashMap<>(read);
    Value chosen =
        new Value(unit.name("chosen"), range.isOverList() ? Value.Kind.TERM : Value.Kind.LONG);
    locals.put(range.variable().name(), chosen);
    String name = unit.name("move");
    unit.method(
        name,
        List.of(),
        locals,
        rule.location(),
        move -> {
          if (unit.variant.traced()) {
            move.calls("trace().choosing", "" + number, chosen.code());
          }
          range
              .condition()
              .forEach(condition -> move.returnsIf(not(holds(condition, move)), "SKIPPED"));
          from(ruleNumber, level + 1, move);
        });
    List<Value> arguments = new ArrayList<>(read.values());
    arguments.add(
        Value.term(range.isOverList() ? invoke("items.get", cast("int", "value")) : "value"));
    List<String> terms = read.values().stream().map(Value::boxed).toList();
    String loop =
        Templates.quantifier(
            number,
            range.exists(),
            range.isOverList(),
            !range.condition().isEmpty(),
            Unit.call(name, "0", arguments),
            unit.constant(List.copyOf(read.keySet())),
            terms,
            unit.host.state());
    if (unit.variant.tabled()) {
      tabled(number, loop, read, block);
    } else {
      block.addLines(loop);
    }
  }

  private void tabled(int number, String loop, Map<String, Value> read, Block block) {
    boolean overList = unit.handler.quantifier(number).isOverList();
    Location place = unit.handler.ruleOf(number).location();
    List<String> limits = List.of("long low", "long high", "java.util.List<Object> items");
    String given = overList ? "depth, low, high, items" : "depth, low, high, null";
    String search = unit.name("search");
    String lookUp = unit.name("lookUp");
    List<String> key = new ArrayList<>(overList ? List.of("Terms.list(items)") : List.of());
    read.values().forEach(value -> key.add(value.boxed()));
    String searching = Unit.call(search, given, read.values());
    unit.method(search, limits, read, place, inner -> inner.addLines(loop));
    unit.method(
        lookUp,
        limits,
        read,
        place,
        inner -> inner.addLines(Templates.tabled(number, key, searching)));
    block.returnsIf("isKeyed()", Unit.call(lookUp, given, read.values()));
    block.returns(searching);
  }

  private void limits(Rule.Quantifier range, Block block) {
    Expressions expressions = new Expressions(unit, block);
    Term first = range.range().get(0);
    block.at(first.location());
    block.create(Term.names(range.range()));
    if (range.isOverList()) {
      block.add(
          declare(
              "java.util.List<Object>",
              "items",
              invoke("Terms.elements", expressions.term(first).boxed())));
      block.add(declare("long", "low", "0"));
      block.add(declare("long", "high", "items.size() - 1"));
    } else {
      block.add(declare("long", "low", expressions.asLong(first)));
      block.at(range.range().get(1).location());
      block.add(declare("long", "high", expressions.asLong(range.range().get(1))));
    }
  }

  /** The test that a goal has a solution, whose bindings then stay. */
  private String holds(Term condition, Block block) {
    Conditions conditions = new Conditions(unit, block, false);
    block.at(condition.location());
    block.create(Term.names(List.of(condition)));
    return conditions.accepts(condition) ? conditions.of(condition) : succeeds(condition, block);
  }

  /** A call that runs the goals with the block's variables. */
  String call(List<Term> goals, Block caller) {
    return unit.method(
        caller.locals(names(goals)), goals.get(0).location(), block -> sequence(goals, block));
  }

  /** A long body asks about its later goals once for each earlier one. */
  private Set<String> names(List<Term> goals) {
    Set<String> names = new LinkedHashSet<>();
    for (Term goal : goals) {
      names.addAll(variables.computeIfAbsent(goal, key -> Term.names(List.of(key))));
    }
    return names;
  }

  void sequence(List<Term> goals, Block block) {
    for (int at = 0; at < goals.size(); at++) {
      if (goals.get(at).is(",", 2)) {
        List<Term> flat = new ArrayList<>(goals.get(at).split(","));
        flat.addAll(goals.subList(at + 1, goals.size()));
        sequence(flat, block);
        return;
      }
      Term.Compound goal = (Term.Compound) goals.get(at);
      List<Term> rest = goals.subList(at + 1, goals.size());
      block.at(goal.location());
      if (!immediate(goal, block)) {
        String status = status(goal, rest, block);
        if (rest.isEmpty()) {
          block.returns(status);
        } else {
          block.addLines(Templates.sequence(status, call(rest, block)));
        }
        return;
      }
    }
    block.add("return DONE;");
  }

  /** Writes the goal, if it cannot suspend. */
  private boolean immediate(Term.Compound goal, Block block) {
    if (assigns(goal, block) || cuts(goal, block)) {
      return true;
    }
    Optional<HostCode.Method> method = unit.host.method(goal);
    Conditions conditions = new Conditions(unit, block, false);
    if (Builtin.of(goal).filter(Builtin::isControl).isEmpty()) {
      block.create(Term.names(List.of(goal)));
    }
    String holds;
    if (method.isPresent()) {
      holds = new Expressions(unit, block).invocation(goal, method.get());
    } else if (!goal.is(";", 2) && !goal.is("->", 2) && conditions.accepts(goal)) {
      holds = conditions.of(goal);
    } else if (goal.is("\\+", 1)) {
      holds = not(succeeds(goal.argument(0), block));
    } else {
      return false;
    }
    boolean certain =
        goal.is("true", 0) || method.filter(each -> each.result().equals("void")).isPresent();
    if (!certain) {
      block.returnsIf(not(holds), failure(goal));
    } else if (method.isPresent()) {
      block.add(perform(holds));
    }
    return true;
  }

  /** Writes a goal that only names a value as a local, which needs no logical variable. */
  boolean assigns(Term goal, Block block) {
    for (int side = 0; side < (goal.is("=", 2) ? 2 : goal.is("is", 2) ? 1 : 0); side++) {
      Term other = goal.argument(1 - side);
      if (block.isNew(goal.argument(side)) && block.knowsAll(other)) {
        Expressions expressions = new Expressions(unit, block);
        block.define(
            ((Term.Variable) goal.argument(side)).name(),
            goal.is("is", 2) ? expressions.number(other) : expressions.term(other));
        return true;
      }
    }
    return false;
  }

  /** Writes the goal, if it notes the newest choice or cuts back to one. */
  private boolean cuts(Term goal, Block block) {
    if (!goal.is(Linker.BARRIER, 1) && !goal.is(Linker.CUT, 1)) {
      return false;
    }
    String barrier = ((Term.Variable) goal.argument(0)).name();
    if (goal.is(Linker.CUT, 1)) {
      block.calls("choices.cut", cast("Choices.Choice", block.local(barrier).resolved()));
    } else if (block.knows(barrier)) {
      block.calls("store.bindAll", block.local(barrier).code(), Predicates.NEWEST.code());
    } else {
      block.define(barrier, Predicates.NEWEST);
    }
    return true;
  }

  private String failure(Term goal) {
    return unit.variant.traced()
        ? invoke("trace().failed", "" + goal.location().line(), "fail()")
        : "fail()";
  }

  private String status(Term.Compound goal, List<Term> rest, Block block) {
    Expressions expressions = new Expressions(unit, block);
    if (goal.is(";", 2) || goal.is("->", 2)) {
      Set<String> shared = Term.names(List.of(goal));
      shared.retainAll(names(rest));
      block.create(shared);
      return goal.is("->", 2) || goal.argument(0).is("->", 2)
          ? conditional(goal, block)
          : choice(goal, block);
    }
    if (goal.is("=", 2) || goal.is("is", 2)) {
      Value left = block.hold(expressions.term(goal.argument(0)));
      Term other = goal.argument(1);
      Value right =
          block.hold(goal.is("is", 2) ? expressions.number(other) : expressions.term(other));
      if (unit.variant.traced()) {
        block.calls("trace().unifying", "" + goal.location().line(), left.boxed(), right.boxed());
      }
      return invoke("unify", "depth", left.boxed(), right.boxed());
    }
    Symbol symbol = unit.symbol(goal);
    if (symbol == null) {
      return predicates.call(
          goal.indicator(), goal.arguments().stream().map(expressions::term).toList());
    }
    List<Value> arguments = new ArrayList<>();
    for (int at = 0; at < goal.arity(); at++) {
      arguments.add(
          expressions.argument(
              goal.argument(at), symbol.fields.get(at).kind(), symbol.declaration.describe(at)));
    }
    return Unit.call(symbol.step(0), "depth + 1, null", arguments);
  }

  private String choice(Term goal, Block block) {
    String first = call(goal.argument(0).split(","), block);
    List<Term> others = goal.argument(1).split(",");
    String second =
        unit.method(
            block.locals(Term.names(others)),
            goal.location(),
            other -> {
              if (unit.variant.traced()) {
                other.calls("trace().retrying", "" + goal.argument(1).location().line());
              }
              sequence(others, other);
            });
    return invoke("choose", Templates.frame(first), Templates.frame(second));
  }

  private String conditional(Term goal, Block caller) {
    Term implication = goal.is("->", 2) ? goal : goal.argument(0);
    Term condition = implication.argument(0);
    return unit.method(
        caller.locals(Term.names(List.of(goal))),
        condition.location(),
        block -> {
          String holds = holds(condition, block);
          block.returnsIf(holds, call(implication.argument(1).split(","), block));
          block.returns(
              goal == implication ? failure(goal) : call(goal.argument(1).split(","), block));
        });
  }

  private String succeeds(Term goal, Block block) {
    return invoke("succeeds", Templates.frame(call(goal.split(","), block)));
  }
}
