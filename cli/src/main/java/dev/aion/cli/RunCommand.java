package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Option;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.ide.Lexicon;
import dev.aion.solver.Answer;
import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.Outcome;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import dev.aion.solver.Supervisor;
import dev.aion.solver.report.HtmlReport;
import dev.aion.solver.report.OutputFile;
import dev.aion.solver.report.RunSettings;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code aion run}. */
@Command(name = "run", description = "Solve a model.")
final class RunCommand implements Subcommand {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The model.")
  private String file;

  @Mixin private ParameterValues parameters;

  @CommandLine.Option(
      names = "--format",
      paramLabel = "text|json|events",
      description = "Text for people, one JSON object, or a JSON object for each event.")
  private RunPrinter.Format format = RunPrinter.Format.TEXT;

  @Mixin private LanguageChoice languages;

  /** Filled once the run's own thread has read the model. */
  private final Listings files = new Listings(List.of());

  /**
   * What checking has found. The program is not kept, so that its memory is free for the report.
   */
  private volatile List<Diagnostic> checked = List.of();

  private volatile List<Language.ModelParameter> declared = List.of();
  private volatile Optional<Lexicon> lexicon = Optional.empty();

  @Override
  public int execute(Console console) {
    RunPrinter printer = new RunPrinter(console, format, files);
    String id = null;
    try {
      Source.requireFile(file);
      Language language = languages.of(file);
      id = language.id();
      Map<String, String> options = RunOptions.read(command, language, file);
      long memory =
          Option.MEMORY
              .in(options)
              .map(size -> Option.bytes(size).orElseThrow())
              .orElse(Long.MAX_VALUE);
      Control control = new Control(printer, RunOptions.REPORT.in(options).isPresent());
      console.onInterrupt(() -> control.stop(Stop.CANCELLED));
      Optional<Duration> timeout =
          Option.TIMEOUT
              .in(options)
              .map(seconds -> Option.duration(seconds).minus(console.elapsed()));
      Outcome outcome =
          Supervisor.run(
              id, file, timeout, memory, control, () -> solve(language, options, control));
      RunSettings settings = settings(language, options);
      printer.summarise(outcome, new RunSettings(parameters.values, settings.options()), checked);
      Optional<String> page = RunOptions.REPORT.in(options);
      return printer.finish(
          page.isPresent() ? report(page.get(), outcome, settings, control, printer) : outcome);
    } catch (UsageException mistake) {
      Outcome refusal = Outcome.failure(id, mistake.diagnostic(file));
      printer.complain(mistake.diagnostic(file));
      printer.summarise(refusal, RunSettings.NONE, refusal.diagnostics());
      return printer.finish(refusal);
    }
  }

  private Answer solve(Language language, Map<String, String> options, Control control) {
    try {
      Source source = Source.read(file);
      files.add(List.of(source));
      Language.Prepared prepared = language.prepare(source, parameters.values, control);
      checked = prepared.diagnostics();
      declared = prepared.parameters();
      if (control.wantsReport()) {
        lexicon = Optional.of(Lexicon.of(language));
      }
      files.add(prepared.sources());
      control.report(checked);
      if (prepared.emptiness().isPresent() && !addsText(language, options)) {
        throw new UsageException(file + " is empty");
      }
      return prepared.program().isPresent()
          ? prepared.program().get().run(options, control)
          : Answer.empty(Status.ERROR);
    } catch (UsageException mistake) {
      control.report(List.of(mistake.diagnostic(file)));
      return control.soFar().with(Status.ERROR);
    }
  }

  /** The page has room for every parameter, where the text names only those that were set. */
  private RunSettings settings(Language language, Map<String, String> options) {
    Map<String, String> values = new LinkedHashMap<>();
    declared.forEach(each -> values.put(each.name(), each.defaultValue()));
    parameters.values.forEach((name, value) -> values.put(language.parameterName(name), value));
    Map<String, String> others = new LinkedHashMap<>(options);
    others.remove(RunOptions.REPORT.name());
    return new RunSettings(values, others);
  }

  /** Whether an option, such as a goal, may give even an empty file something to do. */
  private static boolean addsText(Language language, Map<String, String> options) {
    return language.options().stream()
        .anyMatch(
            option -> option.kind() == Option.Kind.TEXT && options.containsKey(option.name()));
  }

  /** A run that was given little memory may have too little left for its pictures. */
  private String html(Outcome outcome, RunSettings settings, Control control) {
    try {
      return HtmlReport.of(
          file,
          files,
          outcome,
          control.views(),
          settings,
          lexicon.map(Lexicon::colours).orElse(Map.of()));
    } catch (OutOfMemoryError full) {

      Outcome explained =
          outcome.with(
              new Diagnostic(
                  Location.startOf(file),
                  Diagnostic.Severity.WARNING,
                  Stop.MEMORY.code(),
                  "There was not enough memory left to draw the run"));
      return HtmlReport.of(file, files, explained, Map.of(), settings, Map.of());
    }
  }

  /** If the page cannot be written, the answer is still printed. */
  private Outcome report(
      String page, Outcome outcome, RunSettings settings, Control control, RunPrinter printer)
      throws UsageException {
    IOException failure;
    try {
      printer.announce("progress", "message", "Writing the report");
      String html = html(outcome, settings, control);
      OutputFile.write(Source.path(page), out -> out.write(html));
      printer.announce("report", "file", page);
      return outcome;
    } catch (IOException unwritable) {
      failure = unwritable;
    } catch (OutOfMemoryError full) {
      failure = new IOException("there is not enough memory to draw it");
    }
    Diagnostic cause = UsageException.cannot("write", page, failure).diagnostic(file);
    printer.complain(cause);
    return outcome.spoiltBy(cause);
  }
}
