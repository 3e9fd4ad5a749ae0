package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.UsageException;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine;

/** The {@code --language} option, and the language that a file is in. */
final class LanguageChoice {
  @CommandLine.Option(
      names = "--language",
      paramLabel = "ID",
      description = "The model's language, if its extension does not say.")
  private String id;

  Language of(String file) throws UsageException {
    Optional<Language> language = id == null ? Languages.ofModel(file) : Languages.byId(id);
    if (language.isPresent()) {
      return language.get();
    }
    String known =
        Languages.all().stream()
            .map(each -> each.id() + " (." + String.join(", .", each.extensions()) + ")")
            .collect(Collectors.joining(", "));
    throw new UsageException(
        id == null
            ? "The extension of " + file + " is not known. Choose with --language from: " + known
            : "There is no language '" + id + "'. Choose from: " + known);
  }
}
