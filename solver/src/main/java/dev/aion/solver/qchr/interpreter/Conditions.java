package dev.aion.solver.qchr.interpreter;

import dev.aion.solver.qchr.interpreter.Values.Value;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.term.Arithmetic;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Text;
import dev.aion.solver.qchr.term.Var;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Prepares the built-in goals that leave no binding and no choice. */
final class Conditions {
  /** Says whether a goal holds. */
  interface Condition {
    boolean holds(Machine machine, Object[] slots);
  }

  private Conditions() {}

  /** The goal as a test; empty if it is no built-in, unifies, or has other goals inside. */
  static Optional<Condition> of(Term goal, Values values) {
    if (goal.is("\\+", 1) && goal.argument(0).is("=", 2)) {
      return Optional.of(differ(goal.argument(0), values));
    }
    return Builtin.of(goal)
        .filter(each -> !each.isControl() && each != Builtin.UNIFY && each != Builtin.IS)
        .map(builtin -> test(builtin, goal, values));
  }

  private static Condition test(Builtin builtin, Term goal, Values values) {
    return switch (builtin) {
      case AND, OR, IF, NOT, UNIFY, IS -> throw new IllegalArgumentException(builtin.name());
      case TRUE -> (machine, slots) -> true;
      case FAIL, FALSE -> (machine, slots) -> false;
      case DIFFER -> differ(goal, values);
      case SAME -> order(goal, values, order -> order == 0);
      case NOT_SAME -> order(goal, values, order -> order != 0);
      case BEFORE -> order(goal, values, order -> order < 0);
      case AFTER -> order(goal, values, order -> order > 0);
      case NOT_AFTER -> order(goal, values, order -> order <= 0);
      case NOT_BEFORE -> order(goal, values, order -> order >= 0);
      case EQUAL -> comparison(goal, values, order -> order == 0);
      case UNEQUAL -> comparison(goal, values, order -> order != 0);
      case LESS -> comparison(goal, values, order -> order < 0);
      case GREATER -> comparison(goal, values, order -> order > 0);
      case AT_MOST -> comparison(goal, values, order -> order <= 0);
      case AT_LEAST -> comparison(goal, values, order -> order >= 0);
      case VAR -> type(goal, values, Var.class::isInstance);
      case NONVAR -> type(goal, values, term -> !(term instanceof Var));
      case GROUND -> type(goal, values, Terms::isGround);
      case ATOM -> type(goal, values, Terms::isAtom);
      case NUMBER -> type(goal, values, Number.class::isInstance);
      case INTEGER -> type(goal, values, Terms::isInteger);
      case FLOAT -> type(goal, values, Double.class::isInstance);
      case STRING -> type(goal, values, Text.class::isInstance);
      case ATOMIC -> type(goal, values, Terms::isAtomic);
      case COMPOUND -> type(goal, values, Struct.class::isInstance);
      case CALLABLE -> type(goal, values, Terms::isCallable);
      case IS_LIST -> type(goal, values, Terms::isList);
      case WRITE -> write(goal, values, false, "");
      case WRITELN -> write(goal, values, false, "\n");
      case WRITEQ, PRINT -> write(goal, values, true, "");
      case NL -> (machine, slots) -> machine.write("", false, "\n");
    };
  }

  private static Condition differ(Term goal, Values values) {
    Value left = values.term(goal.argument(0));
    Value right = values.term(goal.argument(1));
    return (machine, slots) -> machine.differ(left.of(machine, slots), right.of(machine, slots));
  }

  private static Condition order(Term goal, Values values, IntPredicate wanted) {
    Value left = values.term(goal.argument(0));
    Value right = values.term(goal.argument(1));
    return (machine, slots) ->
        wanted.test(Terms.compare(left.of(machine, slots), right.of(machine, slots)));
  }

  private static Condition comparison(Term goal, Values values, IntPredicate wanted) {
    Value left = values.number(goal.argument(0));
    Value right = values.number(goal.argument(1));
    return (machine, slots) ->
        wanted.test(
            Arithmetic.compare(
                (Number) left.of(machine, slots), (Number) right.of(machine, slots)));
  }

  private static Condition type(Term goal, Values values, Predicate<Object> wanted) {
    Value subject = values.term(goal.argument(0));
    return (machine, slots) -> wanted.test(subject.of(machine, slots));
  }

  private static Condition write(Term goal, Values values, boolean quoted, String end) {
    Value subject = values.term(goal.argument(0));
    return (machine, slots) -> machine.write(subject.of(machine, slots), quoted, end);
  }
}
