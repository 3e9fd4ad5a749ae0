package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Option;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Offers the options that are described as data: the limits, and those of every language. */
final class RunOptions {
  /** The report, which every language has. */
  static final Option REPORT =
      new Option("report", Option.Kind.FILE, "Also write the outcome as an HTML page.", "");

  private static final List<Option> COMMON = List.of(REPORT, Option.TIMEOUT, Option.MEMORY);

  private RunOptions() {}

  static void addTo(CommandSpec command) {
    COMMON.forEach(option -> add(command, option, ""));
    for (Language language : Languages.all()) {
      language.options().forEach(option -> add(command, option, language.id() + ": "));
    }
  }

  /** Languages may share an option's name; each checks the value in its own way. */
  static void add(CommandSpec command, Option option, String owner) {
    if (command.findOption(option.name()) != null) {
      return;
    }
    boolean flag = option.kind() == Option.Kind.FLAG;
    String usual =
        flag || option.defaultValue().isEmpty() ? "" : " Default: " + option.defaultValue() + ".";
    command.addOption(
        OptionSpec.builder("--" + option.name())
            .type(flag ? Boolean.class : String.class)
            .paramLabel(
                option.choices().isEmpty()
                    ? option.kind().name()
                    : String.join("|", option.choices()))
            .completionCandidates(option.choices().isEmpty() ? null : option.choices())
            .description(owner + option.description() + usual)
            .build());
  }

  /** The values given, by name, once each is known to fit the language. */
  static Map<String, String> read(CommandSpec command, Language language, String model)
      throws UsageException {
    List<Option> accepted = Stream.concat(COMMON.stream(), language.options().stream()).toList();
    Map<String, String> values = new LinkedHashMap<>();
    Set<Path> files = new HashSet<>(Set.of(identity(model)));
    for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
      if (given.userObject() != null) {
        continue;
      }
      String name = given.longestName().substring(2);
      String value = given.getValue().toString();
      Option option =
          accepted.stream()
              .filter(each -> each.name().equals(name))
              .findFirst()
              .orElseThrow(
                  () -> new UsageException("--" + name + " is not an option of " + language.id()));
      Optional<String> problem = option.problem(value);
      if (problem.isPresent()) {
        throw new UsageException(problem.get());
      }
      if (option.kind() == Option.Kind.FILE) {
        checkOutput(name, value, files);
      }
      values.put(name, value);
    }
    return values;
  }

  /** Refuses now what would fail, or lose the user's work, at the end of a long run. */
  private static void checkOutput(String option, String file, Set<Path> taken)
      throws UsageException {
    Path path = identity(file);
    if (Files.isDirectory(path)) {
      throw new UsageException("Cannot write " + file + ": it is a directory");
    }
    if (!Files.isDirectory(path.getParent())) {
      throw new UsageException("Cannot write " + file + ": its directory does not exist");
    }
    if (!taken.add(path)) {
      throw new UsageException(
          "--" + option + " would overwrite " + file + ", which this run already uses");
    }
  }

  private static Path identity(String file) throws UsageException {
    Path path = Source.path(file);
    try {
      return Files.isRegularFile(path) ? path.toRealPath() : path.toAbsolutePath().normalize();
    } catch (IOException failure) {
      throw UsageException.cannot("read", file, failure);
    }
  }
}
