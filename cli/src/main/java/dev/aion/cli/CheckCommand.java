package dev.aion.cli;

import dev.aion.dsl.Languages;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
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

  private record Checked(List<Diagnostic> diagnostics, List<String> lines) {}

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
    Reading reading = new Reading(console, cause -> report(cause, List.of(), console));
    for (String place : places) {
      for (String file : reading.of(place, cancellation -> models(place)).orElse(List.of())) {
        reading
            .of(file, cancellation -> check(file, cancellation))
            .ifPresent(
                checked ->
                    checked.diagnostics.forEach(each -> report(each, checked.lines, console)));
      }
    }
    if (format == Format.JSON) {
      console.out.println(JsonReport.of(found));
    }
    return ExitCode.of(found);
  }

  private Checked check(String file, Cancellation cancellation) throws UsageException {
    Source source = Source.read(file);
    List<Diagnostic> diagnostics =
        languages.of(file).prepare(source, parameters.values, cancellation).diagnostics();
    if (diagnostics.isEmpty() && source.text().isBlank()) {
      diagnostics =
          List.of(
              new Diagnostic(
                  Location.startOf(file),
                  Diagnostic.Severity.WARNING,
                  "aion.empty",
                  "This file is empty"));
    }
    return new Checked(diagnostics, diagnostics.isEmpty() ? List.of() : source.lines());
  }

  private void report(Diagnostic diagnostic, List<String> lines, Console console) {
    found.add(diagnostic);
    if (format == Format.TEXT) {
      PrintWriter stream =
          diagnostic.code().equals(UsageException.CODE) ? console.err : console.out;
      stream.print(Console.describe(diagnostic, lines));
      if (stream.checkError()) {
        console.interrupt();
      }
    }
  }

  private static List<String> models(String place) throws UsageException {
    Path directory = Source.path(place);
    if (!Files.isDirectory(directory)) {
      return List.of(place);
    }
    List<Path> models = Languages.modelsIn(directory);
    if (models.isEmpty()) {
      throw new UsageException("There is no model in " + directory);
    }
    return models.stream().map(Path::toString).toList();
  }
}
