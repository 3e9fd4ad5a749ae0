package dev.aion.solver.qchr.prolog;

import static dev.aion.solver.qchr.runtime.Machine.DONE;
import static dev.aion.solver.qchr.runtime.Machine.FAILED;

import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.runtime.Choices;
import dev.aion.solver.qchr.runtime.Frame;
import dev.aion.solver.qchr.runtime.Procedure;
import dev.aion.solver.qchr.term.Arithmetic;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Text;
import dev.aion.solver.qchr.term.Var;
import java.util.Arrays;

/** Meta-calls, exceptions, all solutions and delayed goals. */
final class ControlPredicates {
  private ControlPredicates() {}

  /** Null if it is none of these. */
  static Procedure named(String indicator, Prolog prolog) {
    if (indicator.startsWith("call/")) {
      return (machine, terms, depth) -> prolog.call(machine, extended(terms), depth);
    }
    return switch (indicator) {
      case "catch/3" ->
          (machine, terms, depth) ->
              machine.catching(
                  again -> prolog.call(machine, terms[0], again),
                  ball ->
                      machine.store.bindAll(terms[1], ball)
                          ? Frame.of(
                              again ->
                                  machine.andThen(
                                      machine.bound(again, true),
                                      again,
                                      last -> prolog.call(machine, terms[2], last)))
                          : null);
      case "throw/1" ->
          (machine, terms, depth) -> {
            throw thrown(Terms.deref(terms[0]));
          };
      case "findall/3" ->
          (machine, terms, depth) ->
              machine.unify(
                  depth,
                  terms[2],
                  machine.solutions(
                      terms[0], Frame.of(again -> prolog.call(machine, terms[1], again))));
      case "soften/1" ->
          (machine, terms, depth) -> {
            machine.choices.soften((Choices.Choice) Terms.deref(terms[0]));
            return DONE;
          };
      case "delay/2" ->
          (machine, terms, depth) -> {
            machine.delay(terms[0], terms[1]);
            return DONE;
          };
      case "captured/2" ->
          (machine, terms, depth) ->
              machine
                  .output
                  .captured(
                      () ->
                          machine.succeeds(
                              Frame.of(again -> prolog.call(machine, terms[0], again))))
                  .map(text -> machine.unify(depth, terms[1], new Text(text)))
                  .orElse(FAILED);
      case "get_time/1" ->
          (machine, terms, depth) -> {
            machine.effect();
            return machine.unify(depth, terms[0], System.currentTimeMillis() / 1e3);
          };
      case "seed/1" ->
          (machine, terms, depth) -> {
            prolog.random().setSeed(Arithmetic.toLong(terms[0]));
            return DONE;
          };
      case "halt/1" ->
          (machine, terms, depth) -> {
            throw new Prolog.Halt(Arithmetic.toLong(terms[0]));
          };
      default -> null;
    };
  }

  /** The first term, with the others as further arguments. */
  private static Object extended(Object[] terms) {
    if (terms.length == 1) {
      return terms[0];
    }
    Prolog.Qualified closure = Prolog.Qualified.of(terms[0], Modules.MAIN);
    Object[] own = Terms.arguments(closure.term());
    Object[] all = Arrays.copyOf(own, own.length + terms.length - 1);
    System.arraycopy(terms, 1, all, own.length, terms.length - 1);
    Struct goal = new Struct(closure.name(), all);
    return closure.module().equals(Modules.MAIN) ? goal : new Struct(":", closure.module(), goal);
  }

  private static ModelError thrown(Object ball) {
    if (ball instanceof Var) {
      return ModelError.expected("a term to throw", "nonvar", ball);
    }
    Object shown = Struct.is(ball, "error", 2) ? ((Struct) ball).argument(0) : ball;
    return new ModelError(
        (shown == ball ? "Nothing caught " : "Nothing caught the error ") + ModelError.show(shown),
        ball);
  }
}
