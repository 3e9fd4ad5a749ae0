package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.report.JsonReport;
import dev.aion.solver.report.TextReport;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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

  /** A mistake in a file that several models use is reported once. */
  private final Set<Diagnostic> found = new LinkedHashSet<>();

  @Override
  public int execute(Console console) {
    Reading reading = new Reading(console, cause -> report(List.of(cause), List.of(), console));
    for (String place : places) {
      for (String file :
          reading.of(place, cancellation -> models(place, console)).orElse(List.of())) {
        reading
            .of(file, cancellation -> check(file, cancellation))
            .ifPresent(
                checked ->
                    report(
                        checked.emptiness().map(List::of).orElse(checked.diagnostics()),
                        checked.sources(),
                        console));
      }
    }
    if (format == Format.JSON) {
      console.out.println(JsonReport.of(List.copyOf(found)));
    }
    return ExitCode.of(List.copyOf(found));
  }

  private Language.Prepared check(String file, Cancellation cancellation) throws UsageException {
    Source source = Source.read(file);
    return languages.of(file).prepare(source, parameters.values, cancellation);
  }

  private void report(List<Diagnostic> diagnostics, List<Source> sources, Console console) {

    Listings files = new Listings(sources);
    for (Diagnostic diagnostic : diagnostics) {
      if (!found.add(diagnostic) || format != Format.TEXT) {
        continue;
      }
      PrintWriter stream =
          diagnostic.code().equals(UsageException.CODE) ? console.err : console.out;
      stream.print(Console.describe(diagnostic, files));
      if (stream.checkError()) {
        console.interrupt();
      }
    }
  }

  private static List<String> models(String place, Console console) throws UsageException {
    Path directory = Source.path(place);
    if (!Files.isDirectory(directory)) {
      return List.of(place);
    }
    List<Path> models = Languages.modelsIn(directory);
    List<Path> passed =
        Languages.filesIn(
            directory,
            name -> Languages.ofFile(name).isEmpty() && Languages.ofModel(name).isPresent());
    if (!passed.isEmpty()) {
      String kinds =
          passed.stream()
              .map(file -> file.toString().replaceFirst("(?s).*\\.", "."))
              .distinct()
              .collect(Collectors.joining(", "));
      console.err.println(
          "aion: passed over "
              + TextReport.count(passed.size(), "file")
              + " ("
              + kinds
              + ") in "
              + directory
              + ", since other tools use the extension too. Name one to check it");
    }
    if (models.isEmpty()) {
      throw new UsageException("There is no model in " + directory);
    }
    return models.stream().map(Path::toString).toList();
  }
}
