package dev.aion.solver.msvl.smt;

import dev.aion.solver.Cancellation;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;

/** An incremental solver for {@code QF_LIA}. It starts when it is first used. */
public interface Backend extends AutoCloseable {
  /** The names that {@link #named} accepts. */
  List<String> NAMES = List.of("embedded", "z3", "cvc5");

  /** What a check found. Running out of time is {@code UNKNOWN}. */
  enum Verdict {
    SAT,
    UNSAT,
    UNKNOWN
  }

  /** One of the {@link #NAMES}, which gives each check so much time. */
  static Backend named(String name, Duration patience, Cancellation cancellation) {
    return switch (name) {
      case "z3" -> new PipedBackend(List.of("z3", "-in", "-smt2"), patience, cancellation);
      case "cvc5" ->
          new PipedBackend(List.of("cvc5", "--incremental", "--lang=smt2"), patience, cancellation);
      default -> new EmbeddedBackend(patience, cancellation);
    };
  }

  /** The solver's name in messages. */
  String name();

  /** Opens a scope of declarations and assertions. */
  void push() throws SolverException;

  /** Forgets the innermost scope. */
  void pop() throws SolverException;

  /** Declares {@link Formula#unknown} of that number. */
  void declare(int unknown, boolean logical) throws SolverException;

  /** Asserts the formula. */
  void add(Formula formula) throws SolverException;

  /** Whether the assertions can hold together. */
  Verdict check() throws SolverException;

  /** After {@code SAT}, the values of the first so many unknowns; true is 1. */
  List<BigInteger> values(int unknowns) throws SolverException;

  @Override
  void close();
}
