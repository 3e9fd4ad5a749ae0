package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.either;
import static dev.aion.dsl.qchr.generator.Code.infix;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.isA;
import static dev.aion.dsl.qchr.generator.Code.not;
import static dev.aion.dsl.qchr.generator.Code.when;

import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Writes the unification of a clause's head, which builds a term only to bind a variable to it. */
final class Heads {
  private static final Map<String, String> COMPARISONS =
      Map.of("<", "<", ">", ">", "=<", "<=", ">=", ">=", "=:=", "==", "=\\=", "!=");

  private final Block block;
  private final Expressions expressions;
  private boolean binds;

  Heads(Unit unit, Block block) {
    this.block = block;
    expressions = new Expressions(unit, block);
  }

  /**
   * The test that no argument, which is no bound variable, differs in its outermost symbol from the
   * head, or, where that may save a choice, from one for the same variable.
   */
  private String mayMatch(Term.Compound head, List<Value> arguments, boolean choosing) {
    String test = "true";
    for (int at = 0; at < head.arity(); at++) {
      Value given = arguments.get(at);
      Term pattern = head.argument(at);
      String same =
          pattern.match(
              variable -> "",
              literal -> given.same(expressions.constant(literal)),
              call ->
                  call.arity() == 0
                      ? infix(given.code(), "==", expressions.constant(call).code())
                      : expressions.hasFunctor(given.code(), call));
      test = same.isEmpty() ? test : infix(test, "&&", infix(isA(given.code(), "Var"), "||", same));
    }
    for (String name : Term.names(List.of(head))) {
      List<String> places = places(name, head, arguments);
      if (places.size() > 1 && choosing) {
        test = infix(test, "&&", invoke("Terms.mayUnify", places.get(0), places.get(1)));
      }
    }
    return test;
  }

  /**
   * The same, and that the clause does not start by comparing two integers that are at hand and
   * fail the comparison. Its head could not have woken anything first.
   */
  String maySucceed(Clause clause, List<Value> arguments, boolean choosing) {
    String matches = mayMatch(clause.head(), arguments, choosing);
    Term first = clause.body().split(",").get(0);
    String operator =
        first.arguments().size() == 2 ? COMPARISONS.get(((Term.Compound) first).name()) : null;
    List<String> sides =
        first.arguments().stream()
            .flatMap(side -> operand(side, clause.head(), arguments).stream())
            .toList();
    if (operator == null || sides.size() != 2) {
      return matches;
    }
    String known =
        infix(
            "store.isQuiet()",
            "&&",
            infix(isA(sides.get(0), "Long"), "&&", isA(sides.get(1), "Long")));
    String holds =
        infix(
            cast("long", cast("Long", sides.get(0))),
            operator,
            cast("long", cast("Long", sides.get(1))));
    return infix(matches, "&&", infix(not(known), "||", holds));
  }

  /** An integer in the text, or what the call has where the head has the variable. */
  private Optional<String> operand(Term side, Term.Compound head, List<Value> arguments) {
    if (!(side instanceof Term.Variable variable)) {
      return side instanceof Term.Literal literal && literal.value() instanceof Long
          ? Optional.of(expressions.constant(side).resolved())
          : Optional.empty();
    }
    return places(variable.name(), head, arguments).stream().findFirst();
  }

  /** What the call has where the variable is an argument of the head, or directly inside one. */
  private List<String> places(String name, Term.Compound head, List<Value> arguments) {
    Predicate<Term> isIt = term -> term instanceof Term.Variable other && other.name().equals(name);
    List<String> places = new ArrayList<>();
    for (int at = 0; at < head.arity(); at++) {
      String given = arguments.get(at).code();
      Term pattern = head.argument(at);
      if (isIt.test(pattern)) {
        places.add(given);
      }
      for (int inner = 0; inner < pattern.arguments().size(); inner++) {
        if (isIt.test(pattern.argument(inner))) {
          places.add(either(isA(given, "Struct"), Expressions.part(given, inner), given));
        }
      }
    }
    return places;
  }

  /**
   * Runs the statement at a clash, after {@link #maySucceed} has held. Returns whether it may bind
   * a variable.
   */
  boolean unify(Term.Compound head, List<Value> arguments, String failure) {
    for (int at = 0; at < head.arity(); at++) {
      unify(head.argument(at), arguments.get(at), !binds, failure);
    }
    return binds;
  }

  /** A value that is checked is a free variable, or has the pattern's outermost symbol. */
  private void unify(Term pattern, Value value, boolean checked, String failure) {
    if (block.isNew(pattern)) {
      block.define(((Term.Variable) pattern).name(), value);
      return;
    }
    binds = true;
    if (isAtHand(pattern)) {
      block.add(when(not(invoke("store.bindAll", value.code(), known(pattern))), failure));
      return;
    }
    Term.Compound call = (Term.Compound) pattern;
    String term = checked ? value.code() : block.hold(Value.term(value.resolved())).code();
    Map<Integer, Value> open = new TreeMap<>();
    List<Value> built = new ArrayList<>();
    for (int at = 0; at < call.arity(); at++) {
      if (!isAtHand(call.argument(at))) {
        open.put(at, block.reserve());
      }
      built.add(open.containsKey(at) ? open.get(at) : Value.term(known(call.argument(at))));
    }
    block.nested(
        when(isA(term, "Var")),
        () -> {
          open.values().forEach(part -> block.set(part, "store.variable()"));
          String whole = expressions.struct(call.name(), built).code();
          block.add(when(not(invoke("store.bind", cast("Var", term), whole)), failure));
        });
    block.nested(
        "else",
        () -> {
          if (!checked) {
            block.add(when(not(expressions.hasFunctor(term, call)), failure));
          }
          for (int at = 0; at < call.arity(); at++) {
            String part = Expressions.part(term, at);
            if (open.containsKey(at)) {
              block.set(open.get(at), part);
            } else {
              block.add(when(not(invoke("store.bindAll", part, built.get(at).code())), failure));
            }
          }
        });
    open.forEach((at, part) -> unify(call.argument(at), part, false, failure));
  }

  /** Whether it is a constant, or a variable that has its value. */
  private boolean isAtHand(Term pattern) {
    return pattern instanceof Term.Variable ? !block.isNew(pattern) : pattern.variables().isEmpty();
  }

  private String known(Term pattern) {
    return (pattern instanceof Term.Variable
            ? expressions.term(pattern)
            : expressions.constant(pattern))
        .boxed();
  }
}
