package dev.aion.solver.qchr.interpreter;

import static dev.aion.solver.qchr.runtime.Machine.DONE;
import static dev.aion.solver.qchr.runtime.Machine.FAILED;

import dev.aion.solver.Location;
import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.interpreter.Conditions.Condition;
import dev.aion.solver.qchr.interpreter.Values.Value;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.Choices;
import dev.aion.solver.qchr.runtime.Frame;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Procedure;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/** Prepares the goals of one clause to be run. */
final class Goals {
  /** Work that returns one of {@link Machine}'s statuses. It never changes the slots. */
  interface Goal {
    int run(Machine machine, Object[] slots, int depth);

    /** The same work, to be done later. */
    default Frame frame(Machine machine, Object[] slots) {
      return new Frame() {
        @Override
        public int run(int depth) {
          return Goal.this.run(machine, slots, depth);
        }
      };
    }
  }

  /** The goals from one position on. */
  private record Sequence(Goal[] goals, int from) implements Goal {
    @Override
    public int run(Machine machine, Object[] slots, int depth) {
      for (int at = from; at < goals.length; at++) {
        machine.tick();
        int status = goals[at].run(machine, slots, depth);
        if (status != DONE) {
          return status == FAILED || at + 1 == goals.length
              ? status
              : machine.then(new Sequence(goals, at + 1).frame(machine, slots));
        }
      }
      return DONE;
    }
  }

  private final Linkage linkage;
  private final Values values;
  private final boolean traced;

  Goals(Linkage linkage, Values values, boolean traced) {
    this.traced = traced;
    this.linkage = linkage;
    this.values = values;
  }

  Goal sequence(List<Term> terms) {
    Goal[] goals = new Goal[terms.size()];
    for (int at = 0; at < goals.length; at++) {
      goals[at] = goal((Term.Compound) terms.get(at));
    }
    return goals.length == 1 ? goals[0] : new Sequence(goals, 0);
  }

  private Goal goal(Term.Compound goal) {
    Optional<Condition> test = test(goal);
    if (test.isPresent()) {
      return required(test.get(), goal.location());
    }
    Optional<Builtin> builtin = Builtin.of(goal);
    if (builtin.isEmpty()) {
      return linkage.isConstraint(goal)
          ? call(goal)
          : goal.is(Linker.BARRIER, 1) || goal.is(Linker.CUT, 1) ? cutting(goal) : predicate(goal);
    }
    return switch (builtin.get()) {
      case AND -> sequence(goal.split(","));
      case NOT -> negation(condition(goal.argument(0)), goal.location());
      case IF -> conditional(goal, required((machine, slots) -> false, goal.location()));
      case OR ->
          goal.argument(0).is("->", 2)
              ? conditional(goal.argument(0), goal((Term.Compound) goal.argument(1)))
              : choice(goal);
      case UNIFY, IS -> unification(goal);
      default -> throw new IllegalArgumentException(goal.indicator());
    };
  }

  private Goal negation(Condition inner, Location place) {
    return required((machine, slots) -> !inner.holds(machine, slots), place);
  }

  /** A built-in test, or a call of a Java method. */
  private Optional<Condition> test(Term.Compound goal) {
    Optional<Method> method = linkage.method(goal);
    if (method.isEmpty()) {
      return Conditions.of(goal, values);
    }
    Value invocation = values.invocation(goal, method.get());
    return Optional.of((machine, slots) -> !Boolean.FALSE.equals(invocation.of(machine, slots)));
  }

  private Goal required(Condition test, Location place) {
    return (machine, slots, depth) -> {
      linkage.at(place);
      if (test.holds(machine, slots)) {
        return DONE;
      }
      return traced ? machine.trace().failed(place.line(), machine.fail()) : machine.fail();
    };
  }

  /** Whether the goal has a solution, whose bindings then stay. */
  Condition condition(Term goal) {
    Optional<Condition> test = Conditions.of(goal, values);
    if (test.isPresent()) {
      Condition direct = test.get();
      Location place = goal.location();
      return (machine, slots) -> {
        linkage.at(place);
        return direct.holds(machine, slots);
      };
    }
    Goal condition = goal((Term.Compound) goal);
    return (machine, slots) -> machine.succeeds(condition.frame(machine, slots));
  }

  private Goal conditional(Term implication, Goal otherwise) {
    Condition condition = condition(implication.argument(0));
    Goal consequence = goal((Term.Compound) implication.argument(1));
    return (machine, slots, depth) ->
        (condition.holds(machine, slots) ? consequence : otherwise).run(machine, slots, depth);
  }

  private Goal choice(Term goal) {
    Goal first = goal((Term.Compound) goal.argument(0));
    Goal other = goal((Term.Compound) goal.argument(1));
    int line = goal.argument(1).location().line();
    Goal second =
        !traced
            ? other
            : (machine, slots, depth) -> {
              machine.trace().retrying(line);
              return other.run(machine, slots, depth);
            };
    return (machine, slots, depth) ->
        machine.choose(first.frame(machine, slots), second.frame(machine, slots));
  }

  private Goal unification(Term goal) {
    Value left = values.term(goal.argument(0));
    Value right =
        goal.is("is", 2) ? values.number(goal.argument(1)) : values.term(goal.argument(1));
    Location place = goal.location();
    return (machine, slots, depth) -> {
      linkage.at(place);
      Object one = left.of(machine, slots);
      Object other = right.of(machine, slots);
      if (traced) {
        machine.trace().unifying(place.line(), one, other);
      }
      return machine.unify(depth, one, other);
    };
  }

  private Goal call(Term.Compound goal) {
    int number = linkage.number(goal);
    Declaration declared = linkage.handler().declarations().get(number);
    Value[] arguments = new Value[goal.arity()];
    for (int at = 0; at < arguments.length; at++) {
      arguments[at] = values.argument(goal.argument(at), declared, at);
    }
    Location place = goal.location();
    return (machine, slots, depth) -> {
      linkage.at(place);
      return machine.call(number, Values.all(arguments, machine, slots), depth + 1);
    };
  }

  private Goal cutting(Term.Compound goal) {
    Value barrier = values.term(goal.argument(0));
    return goal.is(Linker.BARRIER, 1)
        ? (machine, slots, depth) ->
            machine.unify(depth, barrier.of(machine, slots), machine.choices.newest())
        : (machine, slots, depth) -> {
          machine.choices.cut((Choices.Choice) barrier.of(machine, slots));
          return DONE;
        };
  }

  private Goal predicate(Term.Compound goal) {
    Value[] arguments = goal.arguments().stream().map(values::term).toArray(Value[]::new);
    Procedure callee = linkage.procedure(goal.indicator());
    Location place = goal.location();
    return (machine, slots, depth) -> {
      linkage.at(place);
      return callee.call(machine, Values.all(arguments, machine, slots), depth + 1);
    };
  }
}
