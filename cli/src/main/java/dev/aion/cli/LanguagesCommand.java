package dev.aion.cli;

import com.google.gson.Gson;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Option;
import dev.aion.dsl.ide.Lexicon;
import dev.aion.solver.report.JsonReport;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code aion languages}. Its JSON is what an editor needs to offer the languages. */
@Command(name = "languages", description = "List the languages.")
final class LanguagesCommand implements Subcommand {
  @CommandLine.Option(
      names = "--format",
      paramLabel = "text|json",
      description = "JSON also has each language's options, forms and keywords.")
  private CheckCommand.Format format = CheckCommand.Format.TEXT;

  @Override
  public int execute(Console console) {
    if (format == CheckCommand.Format.JSON) {
      Map<String, Object> json = new LinkedHashMap<>();
      json.put("format", JsonReport.FORMAT);
      json.put("limits", List.of(Option.TIMEOUT, Option.MEMORY));
      json.put("languages", Languages.all().stream().map(LanguagesCommand::describe).toList());
      console.out.println(new Gson().toJson(json));
    } else {
      for (Language language : Languages.all()) {
        console.out.printf(
            "%-10s %s (.%s)%n",
            language.id(), language.title(), String.join(", .", language.extensions()));
      }
    }
    return ExitCode.OK;
  }

  private static Map<String, Object> describe(Language language) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("id", language.id());
    json.put("title", language.title());
    json.put("extensions", language.extensions());
    json.put("options", language.options());
    json.put("forms", language.forms());
    json.put("lexicon", Lexicon.of(language));
    return json;
  }
}
