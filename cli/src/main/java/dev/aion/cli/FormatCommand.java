package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code aion format}. A file with syntax errors is left as it is. */
@Command(name = "format", description = "Lay models out, in place.")
final class FormatCommand implements Subcommand {
  @Parameters(arity = "1..*", paramLabel = "FILE", description = "The models.")
  private List<String> files;

  @CommandLine.Option(
      names = "--check",
      description = "Change nothing; name the files that would change, and exit with 1 if any.")
  private boolean checkOnly;

  @Mixin private LanguageChoice languages;

  private int code = ExitCode.OK;

  @Override
  public int execute(Console console) {
    Reading reading =
        new Reading(console, cause -> note(console.complain(List.of(cause), List.of())));
    for (String file : files) {
      reading
          .of(file, cancellation -> format(Source.read(file), cancellation, console))
          .ifPresent(this::note);
    }
    return code;
  }

  private void note(int another) {
    code = Math.max(code, another);
  }

  private int format(Source source, Cancellation cancellation, Console console)
      throws UsageException {
    Language.Formatted formatted = languages.of(source.name()).format(source);
    if (formatted.text().isEmpty()) {
      return console.complain(formatted.diagnostics(), List.of(source));
    }
    if (formatted.text().get().equals(source.text())) {
      return ExitCode.OK;
    }
    if (checkOnly) {
      console.out.println(source.name() + " is not formatted");
      return ExitCode.MODEL_ERROR;
    }
    cancellation.poll();
    source.overwrite(formatted.text().get());
    return ExitCode.OK;
  }
}
