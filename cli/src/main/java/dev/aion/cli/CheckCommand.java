package dev.aion.cli;

import dev.aion.dsl.Languages;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.report.JsonReport;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code aion check}. A file that cannot be read does not keep the others from being checked. */
@Command(name = "check", description = "Report the problems of models, without running them.")
final class CheckCommand implements Subcommand {
  enum Format {
    TEXT,
    JSON
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description = "Models, or directories to search for them.")
  private List<String> places;

  @Mixin private ParameterValues parameters;

  @CommandLine.Option(
      names = "--format",
      paramLabel = "text|json",
      description = "Text for people, or one JSON object.")
  private Format format = Format.TEXT;

  @Mixin private LanguageChoice languages;

  private final List<Diagnostic> found = new ArrayList<>();

  @Override
  public int execute(Console console) {
    for (String place : places) {
      try {
        Path path = Source.path(place);
        for (String file : Files.isDirectory(path) ? models(path) : List.of(place)) {
          check(file, console);
        }
      } catch (UsageException mistake) {
        report(mistake.diagnostic(place), List.of(), console);
      }
    }
    if (format == Format.JSON) {
      console.out.println(JsonReport.of(found));
    }
    return ExitCode.of(found);
  }

  private void check(String file, Console console) {
    try {
      Source source = Source.read(file);
      List<String> lines = source.lines();
      languages
          .of(file)
          .prepare(source, parameters.values, Cancellation.NEVER)
          .diagnostics()
          .forEach(diagnostic -> report(diagnostic, lines, console));
    } catch (UsageException mistake) {
      report(mistake.diagnostic(file), List.of(), console);
    }
  }

  private void report(Diagnostic diagnostic, List<String> lines, Console console) {
    found.add(diagnostic);
    if (format == Format.TEXT) {
      PrintWriter stream =
          diagnostic.code().equals(UsageException.CODE) ? console.err : console.out;
      stream.print(Console.describe(diagnostic, lines));
      stream.flush();
    }
  }

  private static List<String> models(Path directory) throws UsageException {
    List<Path> models = Languages.modelsIn(directory);
    if (models.isEmpty()) {
      throw new UsageException("There is no model in " + directory);
    }
    return models.stream().map(Path::toString).toList();
  }
}
