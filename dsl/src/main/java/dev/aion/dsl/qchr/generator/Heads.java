package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.either;
import static dev.aion.dsl.qchr.generator.Code.infix;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.isA;
import static dev.aion.dsl.qchr.generator.Code.not;

import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /** The test that no argument, which is no bound variable, differs in its outermost symbol. */
  private String mayMatch(Term.Compound head, List<Value> arguments) {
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
      test = same.isEmpty() ? test : infix(test, "&&", infix(same, "||", isA(given.code(), "Var")));
    }
    return test;
  }

  /**
   * The same, and that the clause does not start by comparing two integers that are at hand and
   * fail the comparison. Its head could not have woken anything first.
   */
  String maySucceed(Clause clause, List<Value> arguments) {
    String matches = mayMatch(clause.head(), arguments);
    Term first = clause.body().split(",").get(0);
    String operator =
        first.arguments().size() == 2 ? COMPARISONS.get(((Term.Compound) first).name()) : null;
    List<String> sides =
        first.arguments().stream()
            .flatMap(side -> atHand(side, clause.head(), arguments).stream())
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
  private Optional<String> atHand(Term side, Term.Compound head, List<Value> arguments) {
    if (!(side instanceof Term.Variable variable)) {
      return side instanceof Term.Literal literal && literal.value() instanceof Long
          ? Optional.of(expressions.constant(side).resolved())
          : Optional.empty();
    }
    Predicate<Term> isIt =
        term -> term instanceof Term.Variable other && other.name().equals(variable.name());
    for (int at = 0; at < head.arity(); at++) {
      String given = arguments.get(at).code();
      Term pattern = head.argument(at);
      if (isIt.test(pattern)) {
        return Optional.of(given);
      }
      for (int inner = 0; inner < pattern.arguments().size(); inner++) {
        if (isIt.test(pattern.argument(inner))) {
          return Optional.of(either(isA(given, "Struct"), Expressions.part(given, inner), given));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether it may bind a variable. */
  boolean unify(Term.Compound head, List<Value> arguments, String failure) {
    for (int at = 0; at < head.arity(); at++) {
      unify(head.argument(at), arguments.get(at), failure);
    }
    return binds;
  }

  private void unify(Term pattern, Value value, String failure) {
    if (block.isNew(pattern)) {
      block.define(((Term.Variable) pattern).name(), value);
      return;
    }
    binds = true;
    if (!(pattern instanceof Term.Compound call) || pattern.variables().isEmpty()) {
      Value known =
          pattern instanceof Term.Variable
              ? expressions.term(pattern)
              : expressions.constant(pattern);
      block.returnsIf(not(invoke("store.bindAll", value.code(), known.boxed())), failure);
      return;
    }
    String term = block.hold(Value.term(value.resolved())).code();
    String free = isA(term, "Var");
    block.returnsIf(not(infix(free, "||", expressions.hasFunctor(term, call))), failure);
    List<Value> parts = new ArrayList<>();
    for (int at = 0; at < call.arity(); at++) {
      Term part = call.argument(at);
      String built =
          !block.knowsAll(part)
              ? "store.variable()"
              : part instanceof Term.Variable
                  ? expressions.term(part).boxed()
                  : part.variables().isEmpty()
                      ? expressions.constant(part).boxed()
                      : "store.variable()";
      parts.add(
          block.hold(Value.term(either(free, cast("Object", built), Expressions.part(term, at)))));
    }
    block.returnsIf(
        infix(
            free,
            "&&",
            not(invoke("store.bindAll", term, expressions.struct(call.name(), parts).code()))),
        failure);
    for (int at = 0; at < call.arity(); at++) {
      unify(call.argument(at), parts.get(at), failure);
    }
  }
}
