package dev.aion.benchmarks.editor;

import com.google.gson.Gson;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.benchmarks.Table;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Source;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.EditorSetup;
import dev.aion.dsl.xtext.FrontEnd;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import dev.aion.solver.DeepStack;
import dev.aion.solver.Diagnostic;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What the language server costs beyond Xtext itself. */
public final class EditorSuite implements Suite {
  private static final int WARM_UP = 10;

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    Table table =
        new Table(
            "The first findings, beside a bare parse and link (target: at most 2 times as long).",
            "Language",
            "Lines",
            "First findings ms",
            "Parse and link ms",
            "Times as long",
            "All findings ms");
    for (Language language : Languages.all()) {
      String text = longModel(runner, language, smoke ? 40 : 2000);
      double[] times =
          CompletableFuture.supplyAsync(
                  () -> time(language, text, smoke ? 1 : WARM_UP),
                  work -> DeepStack.thread(work).start())
              .join();
      table.add(
          language.id(),
          text.lines().count(),
          times[1],
          times[0],
          Table.atMost(times[1] / times[0], 2),
          times[2]);
    }
    int models = smoke ? 10 : 1000;
    return table
        + "Start of the server to the answer to initialize: "
        + Table.cell(initialize(runner, 0))
        + " s with no models, "
        + Table.cell(initialize(runner, models))
        + " s with "
        + models
        + "\n";
  }

  /** The resource is a head, a part to repeat and a tail. In the part, {@code §} is its number. */
  private static String longModel(Runner runner, Language language, int lines) throws IOException {
    String[] pieces =
        Files.readString(runner.resource("editor/" + language.id() + ".txt"))
            .split("(?m)^---\n", -1);
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int part = 0; part < lines / pieces[1].lines().count(); part++) {
      text.append(pieces[1].replace("§", Integer.toString(part)));
    }
    return text + pieces[2];
  }

  /**
   * The medians of parsing and linking, of the first findings and of all, in milliseconds. They are
   * taken in turn, after as many rounds of warming up.
   */
  private static double[] time(Language language, String text, int rounds) {
    FrontEnd frontEnd = ((XtextLanguage) language).frontEnd();
    double[][] times = new double[3][rounds];
    for (int round = -rounds; round < rounds; round++) {
      String edited = text + "\n".repeat(rounds + round);
      long start = System.nanoTime();
      EcoreUtil.resolveAll(frontEnd.parse(new Source("long", edited)));
      long parsed = System.nanoTime();
      Analysis analysis = new Analysis(language, edited);
      analysis.firstProblems(Cancellation.NEVER);
      long first = System.nanoTime();
      List<Analysis.Problem> problems = analysis.problems(Cancellation.NEVER);
      times[0][Math.max(0, round)] = (parsed - start) / 1e6;
      times[1][Math.max(0, round)] = (first - parsed) / 1e6;
      times[2][Math.max(0, round)] = (System.nanoTime() - parsed) / 1e6;
      if (Diagnostic.anyError(problems.stream().map(Analysis.Problem::diagnostic).toList())) {
        throw new IllegalStateException("The long model has errors: " + problems.get(0));
      }
    }
    return Stream.of(times).mapToDouble(Runner::median).toArray();
  }

  private static double initialize(Runner runner, int models) throws IOException {
    Path workspace =
        Files.createDirectories(
            runner.model("workspace.txt", "").resolveSibling("workspace" + models));
    for (int at = 0; at < models; at++) {
      Language language = Languages.all().get(at % Languages.all().size());
      Files.writeString(
          workspace.resolve(at + "." + language.extensions().get(0)),
          EditorSetup.of(language).starter());
    }
    String request =
        new Gson()
            .toJson(
                Map.of(
                    "jsonrpc",
                    "2.0",
                    "id",
                    1,
                    "method",
                    "initialize",
                    "params",
                    Map.of(
                        "capabilities", Map.of(), "rootUri", workspace.toUri().toASCIIString())));
    long start = System.nanoTime();
    Process server = new ProcessBuilder(Runner.AION, "lsp").start();
    try (OutputStream out = server.getOutputStream()) {
      out.write(
          ("Content-Length: " + request.length() + "\r\n\r\n" + request)
              .getBytes(StandardCharsets.UTF_8));
      out.flush();
      if (server.getInputStream().read() < 0) {
        throw new IllegalStateException("The server did not answer");
      }
      return (System.nanoTime() - start) / 1e9;
    } finally {
      server.destroy();
    }
  }
}
