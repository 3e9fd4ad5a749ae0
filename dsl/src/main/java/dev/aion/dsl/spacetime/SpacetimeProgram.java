package dev.aion.dsl.spacetime;

import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.host.CompiledClasses;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaFailure;
import dev.aion.dsl.spacetime.generator.Entries;
import dev.aion.dsl.spacetime.generator.Generator;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.spacetime.validation.Findings;
import dev.aion.solver.Answer;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.Status;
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
record SpacetimeProgram(Compilation compilation) implements Program {
  @Override
  public Answer run(Map<String, String> options, Control control) throws UsageException {
    Findings findings = new Findings();
    Optional<JavaCompiler.Compilation> result =
        compilation.compile(
            compilation.entries().choose(SpacetimeOptions.PROCESS.in(options)), findings, control);
    Optional<Findings.Finding> refusal =
        findings.all().stream().filter(Findings.Finding::isError).findFirst();
    if (refusal.isPresent()) {
      return error(Optional.empty(), refusal.get().code(), refusal.get().message(), control);
    }
    JavaCompiler.Compilation compiled = result.orElseThrow();
    if (compiled.classes().isEmpty()) {
      JavaCompiler.Problem first = compiled.problems().get(0);
      return error(first.place(), Codes.JAVA, "Java: " + Generator.plain(first.message()), control);
    }
    CompiledClasses classes = compiled.classes().get();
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
      return error(failure.place(), Codes.EXCEPTION, failure.message(), control);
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

  private Answer error(Optional<Location> place, String code, String message, Control control) {
    control.report(
        List.of(
            new Diagnostic(
                place.orElse(Location.startOf(compilation.file())),
                Diagnostic.Severity.ERROR,
                code,
                message)));
    return control.soFar().with(Status.ERROR);
  }

  /** The Java of the default process, or else of the first public one that no other runs. */
  @Override
  public String show(String form, Cancellation cancellation) {
    Entries entries = compilation.entries();
    return compilation
        .generate(
            Stream.concat(entries.candidates().stream(), entries.roots().stream()).findFirst(),
            new Findings(),
            cancellation)
        .text();
  }
}
