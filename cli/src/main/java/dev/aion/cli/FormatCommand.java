package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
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

  @Override
  public int execute(Console console) {
    int code = ExitCode.OK;
    for (String file : files) {
      try {
        code = Math.max(code, format(Source.read(file), console));
      } catch (UsageException mistake) {
        code = console.complain(List.of(mistake.diagnostic(file)), List.of());
      }
    }
    return code;
  }

  private int format(Source source, Console console) throws UsageException {
    Language.Formatted formatted = languages.of(source.name()).format(source);
    if (formatted.text().isEmpty()) {
      return console.complain(formatted.diagnostics(), source.lines());
    }
    if (formatted.text().get().equals(source.text())) {
      return ExitCode.OK;
    }
    if (checkOnly) {
      console.out.println(source.name() + " is not formatted");
      return ExitCode.MODEL_ERROR;
    }
    source.overwrite(formatted.text().get());
    return ExitCode.OK;
  }
}
