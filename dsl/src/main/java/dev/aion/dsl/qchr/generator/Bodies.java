package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.declare;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.not;
import static dev.aion.dsl.qchr.generator.Code.perform;

import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Writes goals as statements that return a status. A goal that can suspend ends its method, and the
 * goals after it get a method of their own, which a frame can call later.
 */
final class Bodies {
  private final Unit unit;
  private final Map<String, String> written = new HashMap<>();
  private final Map<Term, Set<String>> variables = new IdentityHashMap<>();

  Bodies(Unit unit) {
    this.unit = unit;
  }

  /** A call that runs the rule's body. Occurrences that know as much of the variables share it. */
  String rule(int number, Block caller) {
    Rule rule = unit.rules.get(number);
    List<Term> terms = new ArrayList<>(rule.body());
    terms.addAll(rule.bounds());
    Map<String, Value> locals = caller.locals(Term.names(terms));
    String signature = number + " " + locals.values().stream().map(Value::kind).toList();
    if (!written.containsKey(signature)) {
      written.put(signature, unit.name("body"));
      Consumer<Block> body =
          rule.quantifier().isPresent()
              ? block -> quantifier(number, rule, block)
              : block -> sequence(rule.body(), block);
      unit.method(written.get(signature), List.of(), locals, rule.location(), body);
    }
    return Unit.call(written.get(signature), "depth", locals.values());
  }

  private void quantifier(int number, Rule rule, Block block) {
    Rule.Quantifier range = rule.quantifier().orElseThrow();
    Expressions expressions = new Expressions(unit, block);
    block.at(range.low().location());
    block.add(declare("long", "low", expressions.asLong(range.low())));
    block.at(range.high().location());
    block.add(declare("long", "high", expressions.asLong(range.high())));
    block.at(rule.location());
    Map<String, Value> locals = block.locals(Term.names(rule.body()));
    String key =
        locals.values().stream().map(Value::boxed).collect(Collectors.joining(", ", "{", "}"));
    locals.put(range.variable().name(), new Value("value", Value.Kind.LONG));
    String name = unit.name("move");
    unit.method(
        name,
        List.of(),
        locals,
        rule.location(),
        move -> {
          if (unit.variant.traced()) {
            move.calls("trace().choosing", "" + number, "value");
          }
          sequence(rule.body(), move);
        });
    String body = Unit.call(name, "0", locals.values());
    block.addLines(
        Templates.quantifier(
            number, range.exists(), body, unit.variant.tabled() ? key : "", unit.host.state()));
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
    if (assigns(goal, block)) {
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
    List<Value> arguments = new ArrayList<>();
    for (int at = 0; at < goal.arity(); at++) {
      arguments.add(expressions.argument(goal.argument(at), symbol.fields.get(at).kind()));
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
          Conditions conditions = new Conditions(unit, block, false);
          block.create(Term.names(List.of(condition)));
          String holds =
              conditions.accepts(condition) ? conditions.of(condition) : succeeds(condition, block);
          block.returnsIf(holds, call(implication.argument(1).split(","), block));
          block.returns(
              goal == implication ? failure(goal) : call(goal.argument(1).split(","), block));
        });
  }

  private String succeeds(Term goal, Block block) {
    return invoke("succeeds", Templates.frame(call(goal.split(","), block)));
  }
}
