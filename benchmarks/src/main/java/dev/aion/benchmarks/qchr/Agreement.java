package dev.aion.benchmarks.qchr;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The property test's random programs with clauses and cuts, run by Aion and by SWI-Prolog. */
final class Agreement {

  private static final int PATIENCE_SECONDS = 60;
  private static final Path GENERATOR =
      Runner.ROOT.resolve("dsl.tests/src/test/java/dev/aion/dsl/qchr/RandomClauses.java");

  private Agreement() {}

  /** A program that Aion ends for a cyclic term, which SWI-Prolog allows, is counted apart. */
  static Table measure(Runner runner, int programs) throws IOException {
    Path folder = runner.model("0.pl", "").getParent();
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    output(folder, java.toString(), GENERATOR.toString(), folder.toString(), "" + programs);
    int cyclic = 0;
    for (int seed = 0; seed < programs; seed++) {
      String file = folder.resolve(seed + ".pl").toString();
      JsonObject ours =
          JsonParser.parseString(
                  output(folder, Runner.AION, "run", file, "--goal=main", "--format=json"))
              .getAsJsonObject();
      if (ours.get("diagnostics").toString().contains("contains itself")) {
        cyclic++;
      } else if (!ours.get("output")
          .getAsString()
          .equals(output(folder, "swipl", "-q", "-g", "main", "-t", "halt", file))) {
        throw new IllegalStateException("Aion and SWI-Prolog print different things for " + file);
      }
    }
    Table table =
        new Table(
            "Random programs with clauses and cuts, beside SWI-Prolog.",
            "Programs",
            "Print the same",
            "Make a cyclic term");
    table.add("" + programs, "" + (programs - cyclic), "" + cyclic);
    return table;
  }

  private static String output(Path folder, String... command) throws IOException {
    Path printed = folder.resolve("printed.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(printed.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    process.getOutputStream().close();
    try {
      process.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(printed);
  }
}
