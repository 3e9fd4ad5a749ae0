package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code aion show}. */
@Command(name = "show", description = "Print a model in another form, such as its normal form.")
final class ShowCommand implements Subcommand {
  @Parameters(paramLabel = "FILE", description = "The model.")
  private String file;

  @CommandLine.Option(
      names = "--form",
      paramLabel = "NAME",
      description = "The form. Leave it out to be told which ones the language has.")
  private String form = "";

  @Mixin private ParameterValues parameters;
  @Mixin private LanguageChoice languages;

  @Override
  public int execute(Console console) {
    List<Diagnostic> causes = new ArrayList<>();
    return new Reading(console, causes::add)
        .of(file, cancellation -> show(cancellation, console))
        .orElseGet(() -> console.complain(causes, List.of()));
  }

  private int show(Cancellation cancellation, Console console) throws UsageException {
    Source source = Source.read(file);
    Language language = languages.of(file);
    if (!language.forms().contains(form)) {
      throw new UsageException(
          "--form needs one of these for "
              + language.id()
              + ": "
              + String.join(", ", language.forms()));
    }
    Language.Prepared prepared = language.prepare(source, parameters.values, cancellation);
    int code = console.complain(prepared.diagnostics(), prepared.sources());
    prepared.program().ifPresent(program -> console.out.print(program.show(form, cancellation)));
    return code;
  }
}
