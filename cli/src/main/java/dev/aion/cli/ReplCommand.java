package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Source;
import dev.aion.dsl.Toplevel;
import dev.aion.dsl.UsageException;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code aion repl}. */
@Command(
    name = "repl",
    description = "Run goals as they are typed; `;` gives the next solution, and `halt.` ends.")
final class ReplCommand implements Subcommand {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "The program. It is read again when it changes.")
  private String file;

  @Mixin private ParameterValues parameters;
  @Mixin private LanguageChoice languages;

  static void addOptionsTo(CommandSpec command) {
    for (Language language : Languages.all()) {
      if (language instanceof Toplevel toplevel) {
        toplevel
            .sessionOptions()
            .forEach(option -> RunOptions.add(command, option, language.id() + ": "));
      }
    }
  }

  @Override
  public int execute(Console console) {
    try {
      Source.requireFile(file);
      Language language = languages.of(file);
      if (!(language instanceof Toplevel)) {
        throw new UsageException(language.title() + " has no toplevel; use `aion run`");
      }
      new Repl(console, language, file, parameters.values, RunOptions.read(command, language, file))
          .run();
      return ExitCode.OK;
    } catch (UsageException mistake) {
      return console.complain(List.of(mistake.diagnostic(file)), List.of());
    } catch (IOException failure) {
      return console.complain(
          List.of(UsageException.cannot("read", "the goals", failure).diagnostic(file)), List.of());
    }
  }
}
