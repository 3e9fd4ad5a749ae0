package dev.aion.dsl;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that a host knows of a language. Implementations are found by {@link ServiceLoader}, and load
 * their grammar only when first asked to read a model.
 */
public interface Language {
  /** The short name in {@code --language}, in JSON and before each diagnostic's code. */
  String id();

  /** The name for people. */
  String title();

  /** File extensions in lower case, without the dot; new files get the first. */
  List<String> extensions();

  /** Extensions that other tools use too. They count only for a file that the user names to run. */
  default List<String> sharedExtensions() {
    return List.of();
  }

  /** The files that come with the language, and that every model sees. */
  default List<Source> library() {
    return List.of();
  }

  /** The options that a run accepts. */
  List<Option> options();

  /** The names that {@link Program#show} accepts. */
  List<String> forms();

  /** What a form is called for people. */
  default String formTitle(String form) {
    return switch (form) {
      case "normal", "nf" -> "Normal form";
      case "snf" -> "Semi-normal form";
      case "smtlib" -> "SMT-LIB script";
      case "java" -> "Generated Java";
      default -> Character.toUpperCase(form.charAt(0)) + form.substring(1);
    };
  }

  /** Whether a form is written in the language itself, and not in Java, say. */
  default boolean isOwnForm(String form) {
    return !List.of("java", "smtlib").contains(form);
  }

  /** What kind of problem the language is for, in one sentence. */
  default String purpose() {
    return title() + ".";
  }

  /**
   * Reads and checks a model. Nothing in the model is executed.
   *
   * @param parameters values that replace the defaults in the file
   * @throws UsageException if the model has no such parameter, or a value does not fit it
   */
  Prepared prepare(Source source, Map<String, String> parameters, Cancellation cancellation)
      throws UsageException;

  /** The name under which {@link Prepared#parameters} lists one that a user has spelt so. */
  default String parameterName(String spelling) {
    return spelling;
  }

  /** Does now the loading that the first model would otherwise wait for. Any thread may ask. */
  default void load() {}

  /** Lays a model out. Only white space changes. */
  Formatted format(Source source);

  /**
   * What checking found; there is a program exactly if no diagnostic is an error.
   *
   * @param sources the files that were read, the entry first, under the names that locations give
   *     them
   */
  record Prepared(
      List<Diagnostic> diagnostics,
      List<ModelParameter> parameters,
      Optional<Program> program,
      List<Source> sources) {
    /** The same for a model that refers to no other file. */
    public Prepared(
        List<Diagnostic> diagnostics, List<ModelParameter> parameters, Optional<Program> program) {
      this(diagnostics, parameters, program, List.of());
    }

    /** A warning, if the entry has nothing in it and its language has not objected to that. */
    public Optional<Diagnostic> emptiness() {
      return sources.stream()
          .findFirst()
          .filter(entry -> diagnostics.isEmpty() && entry.text().isBlank())
          .map(
              entry ->
                  new Diagnostic(
                      Location.startOf(entry.name()),
                      Diagnostic.Severity.WARNING,
                      "aion.empty",
                      "This file is empty"));
    }
  }

  /** A parameter that a model declares, and its default as the model writes it. */
  record ModelParameter(String name, String defaultValue) {}

  /** The new text, or the syntax errors because of which there is none. */
  record Formatted(Optional<String> text, List<Diagnostic> diagnostics) {}
}
