package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.ide.EditorSetup;
import dev.aion.solver.Control;
import dev.aion.solver.DeepStack;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Stop;
import dev.aion.solver.Supervisor;
import dev.aion.solver.report.HtmlReport;
import dev.aion.solver.report.JsonReport;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Uses the time before a command is given to load and compile what a run will need. It runs the
 * language's own starter model, unseen, and nothing of the user's.
 */
final class Rehearsal {
  private static final int COMPILATIONS = 4;

  private final Control control = new Control(RunListener.SILENT, true);
  private final ExecutorService worker = Executors.newSingleThreadExecutor(DeepStack::thread);

  private final Set<Language> rehearsed = new HashSet<>();

  /** Prepares for a model of this name, in the background. */
  void begin(String file) {
    // Whatever fails here fails again in the run, which reports it.
    Languages.ofFile(file)
        .filter(rehearsed::add)
        .ifPresent(language -> worker.submit(() -> rehearse(language)));
  }

  private String rehearse(Language language) throws UsageException {
    Aion.commandLine("run").parseArgs("run", "--format=events", "model");
    language.load();
    control.poll();
    Source starter =
        new Source("starter." + language.extensions().get(0), EditorSetup.of(language).starter());
    Program program = language.prepare(starter, Map.of(), control).program().orElseThrow();
    Outcome outcome =
        Supervisor.run(
            language.id(),
            starter.name(),
            Optional.empty(),
            control,
            () -> program.run(Map.of(), control));
    if (language.forms().contains("java")) {
      compile(program.show("java", control));
    }
    control.poll();
    return JsonReport.of(outcome)
        + HtmlReport.of(starter.name(), starter.lines(), outcome, control.views());
  }

  /**
   * The starter's classes come from the cache, but an edited model's need a compiler that is warm.
   */
  private void compile(String java) {
    String unnamed = java.replaceFirst("(?m)^public ", "");
    for (int round = 0; round < COMPILATIONS; round++) {
      new JavaCompiler(Control.class.getClassLoader())
          .check(List.of(new JavaSource("Rehearsal").add(unnamed)), control);
    }
  }

  /** Leaves the processor to the real run. */
  void end() {
    control.stop(Stop.CANCELLED);
  }
}
