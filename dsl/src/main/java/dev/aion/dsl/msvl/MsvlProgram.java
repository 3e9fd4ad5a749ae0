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
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.runtime.Forms;
import dev.aion.solver.msvl.smt.Backend;
import dev.aion.solver.msvl.smt.Oracle;
import dev.aion.solver.msvl.smt.Undecided;
import dev.aion.solver.report.TextReport;
import java.util.List;
import java.util.Map;

/** A checked MSVL program, ready to run. */
record MsvlProgram(Model model) implements Program {
  @Override
  public Answer run(Map<String, String> options, Control control) {
    try (Backend backend = backend(options, control)) {
      MsvlResult result =
          new Interpreter(
                  model,
                  backend,
                  limit(MsvlOptions.MODELS, options),
                  limit(MsvlOptions.MAX_STATES, options),
                  control)
              .run();
      result.fault().ifPresent(fault -> control.report(List.of(fault)));
      return MsvlAnswer.of(result);
    }
  }

  private static Backend backend(Map<String, String> options, Cancellation cancellation) {
    return Backend.named(
        MsvlOptions.SMT.in(options).orElseThrow(),
        Option.duration(MsvlOptions.SMT_TIMEOUT.in(options).orElseThrow()),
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
              new Machine(
                  model,
                  new Oracle(backend),
                  limit(MsvlOptions.MAX_STATES, Map.of()),
                  cancellation));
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
