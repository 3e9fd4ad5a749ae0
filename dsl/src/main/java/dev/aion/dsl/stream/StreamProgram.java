package dev.aion.dsl.stream;

import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Status;
import dev.aion.solver.report.Form;
import dev.aion.solver.report.OutputFile;
import dev.aion.solver.stream.StreamAnswer;
import dev.aion.solver.stream.StreamResult;
import dev.aion.solver.stream.StreamSolver;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Game;
import dev.aion.solver.stream.export.AutomatonView;
import dev.aion.solver.stream.export.Dot;
import dev.aion.solver.stream.export.Hoa;
import dev.aion.solver.stream.model.Model;
import dev.aion.solver.stream.model.ModelPrinter;
import dev.aion.solver.stream.model.NormalForm;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** A checked stream model, ready to solve. */
record StreamProgram(Model model) implements Program {

  @Override
  public Answer run(Map<String, String> options, Control control) throws UsageException {
    int prefixes = Integer.parseInt(StreamOptions.PREFIXES.in(options).orElseThrow());
    Duration explanationTime = Option.duration(StreamOptions.EXPLAIN.in(options).orElseThrow());
    StreamSolver solver = new StreamSolver(model, prefixes, explanationTime);
    control.illustrate("automaton", () -> AutomatonView.of(solver.soFar(), AutomatonDrawer::draw));
    StreamResult result = solver.solve(control);
    Answer answer = StreamAnswer.of(result);
    result.witness().ifPresent(witness -> control.solution(StreamAnswer.fields(witness)));

    // Until the files are written, the run is not done.
    control.keep(() -> answer.with(Status.LIMIT));
    Automaton automaton = result.automaton().orElseThrow();
    Automaton controller =
        result.game().orElse(null) instanceof Game.Controller found
            ? found.machine()
            : new Automaton.Builder(automaton.letters()).build();
    Cancellation cancellation = automaton.stateCount() == 0 ? Cancellation.NEVER : control;
    write(StreamOptions.DOT.in(options), out -> Dot.write(automaton, out, cancellation));
    write(StreamOptions.HOA.in(options), out -> Hoa.write(automaton, out, cancellation));
    write(StreamOptions.CONTROLLER.in(options), out -> Dot.write(controller, out, cancellation));
    return answer;
  }

  private static void write(Optional<String> file, OutputFile.Content content)
      throws UsageException {
    if (file.isPresent()) {
      try {
        OutputFile.write(Source.path(file.get()), content);
      } catch (IOException failure) {
        throw UsageException.cannot("write", file.get(), failure);
      }
    }
  }

  @Override
  public String show(String form, Cancellation cancellation) {
    return trace(form, cancellation).text();
  }

  @Override
  public Form trace(String form, Cancellation cancellation) {
    return ModelPrinter.trace(NormalForm.of(model, cancellation), cancellation);
  }
}
