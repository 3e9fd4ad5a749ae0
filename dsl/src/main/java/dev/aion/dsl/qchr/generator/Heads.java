package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.either;
import static dev.aion.dsl.qchr.generator.Code.infix;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.isA;
import static dev.aion.dsl.qchr.generator.Code.not;

import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.List;

/** Writes the unification of a clause's head, which builds a term only to bind a variable to it. */
final class Heads {
  private final Block block;
  private final Expressions expressions;
  private boolean binds;

  Heads(Unit unit, Block block) {
    this.block = block;
    expressions = new Expressions(unit, block);
  }

  /** The test that no argument, which is no bound variable, differs in its outermost symbol. */
  String mayMatch(Term.Compound head, List<Value> arguments) {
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
