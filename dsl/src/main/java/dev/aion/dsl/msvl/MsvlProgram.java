package dev.aion.dsl.msvl;

import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.msvl.Interpreter;
import dev.aion.solver.msvl.MsvlAnswer;
import dev.aion.solver.msvl.MsvlResult;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.reduction.Forms;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.smt.Backend;
import dev.aion.solver.msvl.smt.Oracle;
import dev.aion.solver.msvl.smt.Undecided;
import dev.aion.solver.report.TextReport;
import java.util.List;
import java.util.Map;

/** A checked MSVL program, ready to run. */
record MsvlProgram(Model model) implements Program {
  private static final Option MODELS =
      new Option("models", Option.Kind.COUNT, "Find this many models; 0 for all.", "1");
  private static final Option SMT =
      new Option(
          "smt",
          Option.Kind.CHOICE,
          "The solver; z3 and cvc5 must be on the PATH.",
          "embedded",
          Backend.NAMES);
  private static final Option SMT_TIMEOUT =
      new Option(
          "smt-timeout", Option.Kind.SECONDS, "Give up on a solver's check after this long.", "60");
  private static final Option MAX_STATES =
      new Option(
          "max-states", Option.Kind.COUNT, "Stop after this many states; 0 for never.", "20000000");

  static final List<Option> OPTIONS = List.of(MODELS, SMT, SMT_TIMEOUT, MAX_STATES);

  @Override
  public Answer run(Map<String, String> options, Control control) {
    try (Backend backend = backend(options, control)) {
      MsvlResult result =
          new Interpreter(
                  model, backend, limit(MODELS, options), limit(MAX_STATES, options), control)
              .run();
      result.fault().ifPresent(fault -> control.report(List.of(fault)));
      return MsvlAnswer.of(result);
    }
  }

  private static Backend backend(Map<String, String> options, Cancellation cancellation) {
    return Backend.named(
        SMT.in(options).orElseThrow(),
        Option.duration(SMT_TIMEOUT.in(options).orElseThrow()),
        cancellation);
  }

  private static long limit(Option option, Map<String, String> options) {
    long count = Long.parseLong(option.in(options).orElseThrow());
    return count == 0 ? Long.MAX_VALUE : count;
  }

  /** If the first state cannot be reduced, the form is a comment that says why. */
  @Override
  public String show(String form, Cancellation cancellation) {
    String comment = form.equals("smtlib") ? "; " : "// ";
    try (Backend backend = backend(Map.of(), cancellation)) {
      Forms forms =
          new Forms(
              new Machine(model, new Oracle(backend), limit(MAX_STATES, Map.of()), cancellation));
      return switch (form) {
        case "snf" -> forms.semiNormal();
        case "nf" -> forms.normal();
        default -> forms.script();
      };
    } catch (Fault fault) {
      return comment + TextReport.printable(TextReport.headline(fault.diagnostic(""))) + "\n";
    } catch (Undecided undecided) {
      return comment + undecided.getMessage() + "\n";
    }
  }
}
