package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.either;
import static dev.aion.dsl.qchr.generator.Code.infix;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.isA;
import static dev.aion.dsl.qchr.generator.Code.not;
import static dev.aion.dsl.qchr.generator.Code.quoted;

import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Term;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Writes the goals that leave no binding and no choice as Java conditions. */
final class Conditions {
  private static final Set<Builtin> PRINTING =
      Set.of(Builtin.WRITE, Builtin.WRITELN, Builtin.WRITEQ, Builtin.PRINT, Builtin.NL);
  private static final Set<String> TOTAL =
      Set.of("+/2", "-/2", "*/2", "-/1", "abs/1", "min/2", "max/2");

  private final Unit unit;
  private final Block block;
  private final Expressions expressions;
  private final boolean asking;

  /** When asking, as a guard does, a unification only compares. */
  Conditions(Unit unit, Block block, boolean asking) {
    this.unit = unit;
    this.block = block;
    this.asking = asking;
    expressions = new Expressions(unit, block);
  }

  static boolean prints(Term goal) {
    return Builtin.of(goal).filter(PRINTING::contains).isPresent();
  }

  /** Whether {@link #of} can write the goal. */
  boolean accepts(Term goal) {
    Builtin builtin = Builtin.of(goal).orElse(null);
    if (builtin == null || !block.knowsAll(goal)) {
      return false;
    }
    if (builtin.isControl()) {
      return negatesUnification(goal)
          || goal.arguments().stream().allMatch(part -> !prints(part) && accepts(part));
    }
    return switch (builtin) {
      case UNIFY -> asking || isGround(goal);
      case IS -> asking || isGround(goal.argument(0));
      default -> true;
    };
  }

  private static boolean negatesUnification(Term goal) {
    return goal.is("\\+", 1) && goal.argument(0).is("=", 2);
  }

  private boolean isGround(Term term) {
    return term.variables().stream().allMatch(variable -> block.local(variable.name()).isGround());
  }

  /**
   * Whether the goal compares known integers and cannot raise an error, so it may be tried early.
   */
  boolean isSafe(Term goal) {
    return Builtin.of(goal).filter(Builtin::isComparison).isPresent()
        && isTotal(goal.argument(0))
        && isTotal(goal.argument(1));
  }

  private boolean isTotal(Term expression) {
    return block.knowsAll(expression)
        && expression.subterms().stream()
            .allMatch(
                part ->
                    part instanceof Term.Compound call
                        ? TOTAL.contains(call.indicator()) && unit.host.method(call).isEmpty()
                        : expressions.term(part).isInteger());
  }

  /** The one value of an integer variable for which the goal holds, if it is a simple equation. */
  Optional<Term> solve(Term goal, Term unknown) {
    for (int side = 0; side < 2 && goal.is("=:=", 2) && block.isNew(unknown); side++) {
      Term left = goal.argument(side);
      Term right = goal.argument(1 - side);
      if (left.is("+", 2) || left.is("-", 2)) {
        String inverse = left.is("+", 2) ? "-" : "+";
        List<Term> operands = List.of(right, left.argument(1));
        right = new Term.Compound(inverse, operands, goal.location(), goal.location());
        left = left.argument(0);
      }
      if (left instanceof Term.Variable variable
          && variable.name().equals(((Term.Variable) unknown).name())
          && isTotal(right)) {
        return Optional.of(right);
      }
    }
    return Optional.empty();
  }

  String of(Term goal) {
    Builtin builtin = Builtin.of(goal).orElseThrow();
    return switch (builtin) {
      case AND, IF -> infix(of(goal.argument(0)), "&&", of(goal.argument(1)));
      case OR -> or(goal.argument(0), of(goal.argument(1)));
      case NOT -> negatesUnification(goal) ? differ(goal.argument(0)) : not(of(goal.argument(0)));
      case TRUE -> "true";
      case FAIL, FALSE -> "false";
      case UNIFY, SAME -> term(goal, 0).same(term(goal, 1));
      case NOT_SAME -> not(term(goal, 0).same(term(goal, 1)));
      case DIFFER -> differ(goal);
      case IS -> term(goal, 0).same(expressions.number(goal.argument(1)));
      case BEFORE -> order(goal, "<");
      case AFTER -> order(goal, ">");
      case NOT_AFTER -> order(goal, "<=");
      case NOT_BEFORE -> order(goal, ">=");
      case EQUAL -> comparison(goal, "==");
      case UNEQUAL -> comparison(goal, "!=");
      case LESS -> comparison(goal, "<");
      case GREATER -> comparison(goal, ">");
      case AT_MOST -> comparison(goal, "<=");
      case AT_LEAST -> comparison(goal, ">=");
      case VAR -> isA(subject(goal), "Var");
      case NONVAR -> not(isA(subject(goal), "Var"));
      case GROUND -> invoke("Terms.isGround", subject(goal));
      case ATOM -> invoke("Terms.isAtom", subject(goal));
      case NUMBER -> isA(subject(goal), "Number");
      case INTEGER -> invoke("Terms.isInteger", subject(goal));
      case FLOAT -> isA(subject(goal), "Double");
      case STRING -> isA(subject(goal), "Text");
      case ATOMIC -> invoke("Terms.isAtomic", subject(goal));
      case COMPOUND -> isA(subject(goal), "Struct");
      case CALLABLE -> invoke("Terms.isCallable", subject(goal));
      case IS_LIST -> invoke("Terms.isList", subject(goal));
      case WRITE -> write(subject(goal), false, "");
      case WRITELN -> write(subject(goal), false, "\\n");
      case WRITEQ, PRINT -> write(subject(goal), true, "");
      case NL -> write(quoted(""), false, "\\n");
    };
  }

  private static String write(String term, boolean inQuotes, String end) {
    return invoke("write", term, "" + inQuotes, quoted(end));
  }

  private String or(Term left, String right) {
    return left.is("->", 2)
        ? either(of(left.argument(0)), of(left.argument(1)), right)
        : infix(of(left), "||", right);
  }

  private Value term(Term goal, int at) {
    return expressions.term(goal.argument(at));
  }

  private String subject(Term goal) {
    return term(goal, 0).resolved();
  }

  private String differ(Term goal) {
    Value left = term(goal, 0);
    Value right = term(goal, 1);
    return asking || left.isGround() && right.isGround()
        ? not(left.same(right))
        : invoke("differ", left.boxed(), right.boxed());
  }

  private String order(Term goal, String operator) {
    return infix(
        invoke("Terms.compare", term(goal, 0).boxed(), term(goal, 1).boxed()), operator, "0");
  }

  private String comparison(Term goal, String operator) {
    return expressions.comparison(goal.argument(0), operator, goal.argument(1));
  }
}
