package dev.aion.dsl.msvl;

import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.dsl.msvl.generator.JavaRegions;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Status;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.msvl.Interpreter;
import dev.aion.solver.msvl.MsvlAnswer;
import dev.aion.solver.msvl.MsvlResult;
import dev.aion.solver.msvl.logic.NormalFormGraph;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.runtime.Forms;
import dev.aion.solver.msvl.smt.Backend;
import dev.aion.solver.msvl.smt.Oracle;
import dev.aion.solver.msvl.smt.Undecided;
import dev.aion.solver.report.Form;
import dev.aion.solver.report.TextReport;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * A checked MSVL program, ready to run.
 *
 * @param model the program in the paper's dialect
 * @param asCompiled lowers it again in the dialect of the authors' compiler
 */
record MsvlProgram(
    Model model,
    BiFunction<Diagnostics, Cancellation, Optional<Model>> asCompiled,
    JavaRegions compiler)
    implements Program {
  @Override
  public Answer run(Map<String, String> options, Control control) {
    if (MsvlOptions.DIALECT.in(options).orElseThrow().equals("paper")) {
      return run(model, options, control);
    }
    Diagnostics diagnostics = new Diagnostics();
    Optional<Model> other = asCompiled.apply(diagnostics, control);
    control.report(diagnostics.all());
    return other.isPresent() ? run(other.get(), options, control) : Answer.empty(Status.ERROR);
  }

  private Answer run(Model chosen, Map<String, String> options, Control control) {
    try (Backend backend = backend(options, control)) {
      Interpreter interpreter =
          new Interpreter(
              chosen,
              backend,
              limit(MsvlOptions.MODELS, options),
              limit(MsvlOptions.MAX_STATES, options),
              compiler,
              control);
      MsvlResult result =
          MsvlOptions.VERIFY.in(options).orElseThrow().equals("true")
              ? interpreter.verify()
              : interpreter.run();
      result.fault().ifPresent(fault -> control.report(List.of(fault)));
      Answer answer = MsvlAnswer.of(result);
      if (result.failure().isPresent()) {
        control.keep(() -> answer);
        Advice.on(
                result.failure().get(),
                chosen,
                () -> asCompiled.apply(new Diagnostics(), control),
                new Oracle(backend),
                control)
            .ifPresent(advice -> control.report(List.of(advice)));
      }
      return answer;
    }
  }

  private String graphs(Cancellation cancellation) {
    return model.properties().isEmpty()
        ? "// The program states no property.\n"
        : model.properties().stream()
            .map(each -> NormalFormGraph.of(each, cancellation).text())
            .collect(Collectors.joining("\n"));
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

  @Override
  public String show(String form, Cancellation cancellation) {
    return trace(form, cancellation).text();
  }

  /** If the first state cannot be reduced, the form is a comment that says why. */
  @Override
  public Form trace(String form, Cancellation cancellation) {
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
        case "nfg" -> new Form(graphs(cancellation));
        default -> new Form(forms.script());
      };
    } catch (Fault fault) {
      return new Form(
          comment + TextReport.printable(TextReport.headline(fault.diagnostic(""))) + "\n");
    } catch (Undecided undecided) {
      return new Form(comment + undecided.getMessage() + "\n");
    }
  }
}
