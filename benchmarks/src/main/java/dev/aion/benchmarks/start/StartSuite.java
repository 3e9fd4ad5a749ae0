package dev.aion.benchmarks.start;

import dev.aion.benchmarks.Entrant;
import dev.aion.benchmarks.Execution;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.benchmarks.Table;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.EditorSetup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The whole command on each language's starter model, beside a JVM that only runs Xtext. */
public final class StartSuite implements Suite {
  private static final double TARGET = 1.5;
  private static final double CAP_SECONDS = 60;

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    Table table =
        new Table(
            "The whole command on a tiny model, beside a bare Xtext JVM. Target: at most 1.5 times.",
            "Language",
            "Command s",
            "Bare Xtext s",
            "Times as long",
            "MB",
            "Bare MB");
    List<String> bare =
        Entrant.jvm(
            BareXtext.class, starter(runner, Languages.byId("stream").orElseThrow()).toString());
    for (Language language : smoke ? Languages.all().subList(0, 1) : Languages.all()) {
      List<String> aion = List.of(Runner.AION, "run", starter(runner, language).toString());
      // The first run fills the caches.
      Execution.of(aion, CAP_SECONDS);
      List<Execution> ours = new ArrayList<>();
      List<Execution> theirs = new ArrayList<>();
      for (int round = 0; round < (smoke ? 1 : 5); round++) {
        ours.add(Execution.of(aion, CAP_SECONDS));
        theirs.add(Execution.of(bare, CAP_SECONDS));
      }
      double peer = Runner.median(theirs, Execution::seconds);
      table.add(
          language.id(),
          Runner.median(ours, Execution::seconds),
          peer,
          Table.atMost(Runner.median(ours, Execution::seconds) / peer, TARGET),
          Runner.median(ours, Execution::megabytes),
          Runner.median(theirs, Execution::megabytes));
    }
    return table.toString();
  }

  private static Path starter(Runner runner, Language language) throws IOException {
    return runner.model(
        "starter." + language.extensions().get(0), EditorSetup.of(language).starter());
  }
}
