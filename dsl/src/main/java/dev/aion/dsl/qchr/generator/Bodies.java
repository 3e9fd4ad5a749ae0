package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.not;
import static dev.aion.dsl.qchr.generator.Code.perform;

import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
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
  final Quantifiers quantifiers;
  final Purity purity;

  /** So many parts may be written again in each branch of a conditional before them. */
  private static final int LARGEST_COPIED = 30;

  private final Unit unit;
  private final Map<Term, Set<String>> variables = new IdentityHashMap<>();

  private final Map<Term, List<Continuation>> continuations = new IdentityHashMap<>();

  /** A method for some goals, and what it knows of their variables. */
  private record Continuation(List<Term> goals, List<String> known, String name) {}

  Bodies(Unit unit, boolean compilesClauses) {
    this.unit = unit;
    predicates = new Predicates(unit, this, compilesClauses);
    quantifiers = new Quantifiers(unit, this);
    purity = new Purity(unit);
  }

  /** The test that a goal has a solution, whose bindings then stay. */
  String holds(Term condition, Block block) {
    Conditions conditions = new Conditions(unit, block, false);
    block.at(condition.location());
    block.create(Term.names(List.of(condition)));
    return conditions.accepts(condition) ? conditions.of(condition) : succeeds(condition, block);
  }

  /** A call that runs the goals with the block's variables. */
  String call(List<Term> goals, Block caller) {
    Map<String, Value> locals = caller.locals(names(goals));
    List<String> known =
        locals.keySet().stream().map(name -> name + " " + locals.get(name).kind()).toList();
    List<Continuation> earlier =
        continuations.computeIfAbsent(goals.get(0), key -> new ArrayList<>());
    for (Continuation each : earlier) {
      if (each.goals.equals(goals) && each.known.equals(known)) {
        return Unit.call(each.name, "depth", locals.values());
      }
    }
    String name = unit.name("run");
    earlier.add(new Continuation(goals, known, name));
    unit.method(name, List.of(), locals, goals.get(0).location(), block -> sequence(goals, block));
    return Unit.call(name, "depth", locals.values());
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
        if (rest.isEmpty()) {
          last(goal, block);
        } else if (isConditional(goal) && isBrief(rest)) {
          last(followedBy(goal, rest), block);
        } else {
          after(status(goal, rest, block), rest, block);
        }
        return;
      }
    }
    block.add("return DONE;");
  }

  /** Writes the goals that follow a status. Those that lead to a jump are written here too. */
  void after(String status, List<Term> goals, Block block) {
    if (block.loopsAfter(goals.get(goals.size() - 1))) {
      block.addLines(Templates.proceed(unit.name("status"), status, call(goals, block)));
      sequence(goals, block);
    } else {
      block.addLines(Templates.sequence(status, call(goals, block)));
    }
  }

  private void last(Term.Compound goal, Block block) {
    if (!block.loopsAfter(goal)) {
      block.returns(status(goal, List.of(), block));
    } else if (!isConditional(goal)) {
      block.again(unit.symbol(goal) == null ? "0" : "null", arguments(goal, block));
    } else {
      Term implication = goal.is("->", 2) ? goal : goal.argument(0);
      block.nested(
          Code.when(holds(implication.argument(0), block)),
          () -> sequence(implication.argument(1).split(","), block));
      if (goal == implication) {
        block.returns(failure(goal));
      } else {
        sequence(goal.argument(1).split(","), block);
      }
    }
  }

  private static boolean isConditional(Term goal) {
    return goal.is("->", 2) || goal.is(";", 2) && goal.argument(0).is("->", 2);
  }

  private boolean isBrief(List<Term> goals) {
    return goals.size() <= LARGEST_COPIED
        && goals.stream().noneMatch(goal -> Builtin.of(goal).filter(Builtin::isControl).isPresent())
        && Translation.isSmall(goals, LARGEST_COPIED, unit.host);
  }

  /** With the later goals inside, what a branch computes for them needs no logical variable. */
  private static Term.Compound followedBy(Term.Compound conditional, List<Term> goals) {
    Term rest = goals.get(goals.size() - 1);
    for (int at = goals.size() - 2; at >= 0; at--) {
      rest = conditional.as(",", goals.get(at), rest);
    }
    Term first = conditional.argument(0);
    return conditional.as(
        conditional.name(),
        conditional.is(";", 2) ? followedBy((Term.Compound) first, goals) : first,
        conditional.as(",", conditional.argument(1), rest));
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
      return isConditional(goal) ? conditional(goal, block) : choice(goal, block);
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
    if (symbol != null) {
      return Unit.call(symbol.step(0), "depth + 1, null", arguments(goal, block));
    }
    Optional<Term> searched = predicates.searchedBy(goal);
    if (searched.isEmpty()) {
      return predicates.call(goal, arguments(goal, block));
    }
    String search = Templates.frame(call(searched.get().split(","), block));
    return invoke(
        "unify",
        "depth",
        expressions.term(goal.argument(2)).boxed(),
        invoke("solutions", expressions.term(goal.argument(0)).boxed(), search));
  }

  /** The arguments of a call, as its constraint or predicate takes them. */
  private List<Value> arguments(Term.Compound goal, Block block) {
    Expressions expressions = new Expressions(unit, block);
    Symbol symbol = unit.symbol(goal);
    List<Value> arguments = new ArrayList<>();
    for (int at = 0; at < goal.arity(); at++) {
      arguments.add(
          symbol == null
              ? Value.term(expressions.term(goal.argument(at)).boxed())
              : expressions.argument(
                  goal.argument(at),
                  symbol.fields.get(at).kind(),
                  symbol.declaration.describe(at)));
    }
    return arguments;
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
    return invoke("succeeded", "trail.mark()", call(goal.split(","), block));
  }
}
