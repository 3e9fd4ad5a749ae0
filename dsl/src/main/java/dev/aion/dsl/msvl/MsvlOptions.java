package dev.aion.dsl.msvl;

import dev.aion.dsl.Option;
import dev.aion.solver.msvl.smt.Backend;
import java.util.List;

/** The options of a run. They stand apart, so that listing them loads nothing of the engine. */
final class MsvlOptions {
  static final Option MODELS =
      new Option("models", Option.Kind.COUNT, "Find this many models; 0 for all.", "1");
  static final Option SMT =
      new Option(
          "smt",
          Option.Kind.CHOICE,
          "The solver; z3 and cvc5 must be on the PATH.",
          "embedded",
          Backend.NAMES);
  static final Option SMT_TIMEOUT =
      new Option(
          "smt-timeout", Option.Kind.SECONDS, "Give up on a solver's check after this long.", "60");
  static final Option MAX_STATES =
      new Option(
          "max-states", Option.Kind.COUNT, "Stop after this many states; 0 for never.", "20000000");

  static final Option VERIFY =
      new Option("verify", Option.Kind.FLAG, "Judge the properties on every model.", "false");
  static final Option DIALECT =
      new Option(
          "dialect",
          Option.Kind.CHOICE,
          "Read the program as the paper does, or as the authors' compiler does.",
          "paper",
          List.of("paper", "compiler"));
  static final List<Option> ALL = List.of(VERIFY, DIALECT, MODELS, SMT, SMT_TIMEOUT, MAX_STATES);

  private MsvlOptions() {}
}
