package dev.aion.dsl.spacetime;

import dev.aion.dsl.Option;
import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.host.CompiledClasses;
import dev.aion.dsl.host.JavaFailure;
import dev.aion.dsl.spacetime.generator.Generator;
import dev.aion.dsl.spacetime.scoping.Entries;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Location;
import dev.aion.solver.Status;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.report.Form;
import dev.aion.solver.report.Timetable;
import dev.aion.solver.spacetime.SpacetimeAnswer;
import dev.aion.solver.spacetime.queue.QueueLR;
import dev.aion.solver.spacetime.queue.QueueRL;
import dev.aion.solver.spacetime.queue.Queueing;
import dev.aion.solver.spacetime.queue.StackLR;
import dev.aion.solver.spacetime.queue.StackRL;
import dev.aion.solver.spacetime.runtime.Clock;
import dev.aion.solver.spacetime.runtime.Monitor;
import dev.aion.solver.spacetime.runtime.SpaceMachine;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A checked file, ready to run any of its processes. */
record SpacetimeProgram(Strategies strategies) implements Program {
  @Override
  public Answer run(Map<String, String> options, Control control) throws UsageException {
    Process process = strategies.entries.choose(SpacetimeOptions.PROCESS.in(options));
    Diagnostics diagnostics = new Diagnostics();
    CompiledClasses classes = strategies.compile(process, diagnostics, control).orElse(null);
    if (classes == null) {
      return failed(
          diagnostics.findings().stream().filter(Finding::isError).findFirst().orElseThrow(),
          control);
    }
    Class<?> strategy = classes.load(Generator.MAIN, Object.class);
    try (PrintStream out = new PrintStream(new Transcript(control), true, StandardCharsets.UTF_8)) {
      Monitor monitor = new Monitor(control);
      control.keep(() -> SpacetimeAnswer.soFar(monitor));
      strategy.getMethod("printTo", PrintStream.class).invoke(null, out);
      SpaceMachine machine =
          new SpaceMachine(
              (Clock) strategy.getMethod("process").invoke(null), queue(options), monitor);
      return SpacetimeAnswer.ended(monitor, machine.execute());
    } catch (Exception | Error thrown) {
      JavaFailure failure = JavaFailure.of(thrown, classes, className -> false);
      Location place = failure.place().orElse(strategies.start());
      return failed(Finding.error(place, Codes.EXCEPTION, failure.message()), control);
    }
  }

  private static Queueing queue(Map<String, String> options) {
    return switch (SpacetimeOptions.QUEUE.in(options).orElseThrow()) {
      case "dfs" -> new StackLR();
      case "dfs-rl" -> new StackRL();
      case "bfs" -> new QueueLR();
      default -> new QueueRL();
    };
  }

  private static Answer failed(Finding error, Control control) {
    control.report(List.of(error.diagnostic()));
    return control.soFar().with(Status.ERROR);
  }

  @Override
  public Option narrow(Option option) {
    List<String> runnable =
        strategies.entries.all().stream()
            .filter(Entries::isRunnable)
            .map(Members::qualifiedName)
            .toList();
    List<Process> usual = strategies.entries.candidates();
    return option.equals(SpacetimeOptions.PROCESS)
        ? new Option(
            option.name(),
            Option.Kind.CHOICE,
            option.description(),
            usual.size() == 1 ? Members.qualifiedName(usual.get(0)) : "",
            runnable)
        : option;
  }

  @Override
  public List<Timetable> timetables() {
    return strategies.timetables();
  }

  @Override
  public String show(String form, Cancellation cancellation) {
    return trace(form, cancellation).text();
  }

  /** The Java of the default process, or else of the first public one that no other runs. */
  @Override
  public Form trace(String form, Cancellation cancellation) {
    Entries entries = strategies.entries;
    Optional<Process> first =
        Stream.concat(entries.candidates().stream(), entries.roots().stream()).findFirst();
    return strategies.generate(first, new Diagnostics(), cancellation).form();
  }
}
