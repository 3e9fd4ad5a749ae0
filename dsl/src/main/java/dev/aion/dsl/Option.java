package dev.aion.dsl;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An option of a run, described so that any host can offer and check it.
 *
 * @param name as on the command line, without the dashes
 * @param defaultValue empty if there is none
 * @param choices the values of a {@link Kind#CHOICE}
 */
public record Option(
    String name, Kind kind, String description, String defaultValue, List<String> choices) {
  /** The greatest {@link Kind#COUNT}. */
  public static final int MAX_COUNT = 999_999_999;

  /** The time limit, which every language has. */
  public static final Option TIMEOUT =
      new Option("timeout", Kind.SECONDS, "Stop after this long, and keep what was found.", "");

  /** The memory limit, which every language has. */
  public static final Option MEMORY =
      new Option("memory", Kind.SIZE, "Stop on needing more heap than this, such as 2g.", "");

  private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,15})\\s*(?:([kmg])i?)?b?");
  private static final Set<String> ABBREVIATIONS = Set.of("smt", "dot", "hoa");
  private static final long LEAST_MEMORY = 16L << 20;
  private static final long MOST_MEMORY = 1L << 42;

  /** The kinds of value. A flag's are {@code true} and {@code false}. */
  public enum Kind {
    FLAG,
    COUNT,
    SECONDS,
    SIZE,
    TEXT,
    CHOICE,
    /** A file that the run writes. */
    FILE
  }

  /** An option that is not a choice. */
  public Option(String name, Kind kind, String description, String defaultValue) {
    this(name, kind, description, defaultValue, List.of());
  }

  /** The name in plain words, for a form's field. */
  public String label() {
    String words =
        Stream.of(
                name.replace("timeout", "time-limit").replace("memory", "memory-limit").split("-"))
            .map(word -> ABBREVIATIONS.contains(word) ? word.toUpperCase(Locale.ROOT) : word)
            .collect(Collectors.joining(" "));
    String unit = kind == Kind.SECONDS ? " (s)" : kind == Kind.FILE ? " file" : "";
    return Character.toUpperCase(words.charAt(0)) + words.substring(1) + unit;
  }

  /** Says what is wrong with the value; empty if it fits. */
  public Optional<String> problem(String value) {
    String expected =
        switch (kind) {
          case FLAG -> value.matches("true|false") ? "" : "true or false";
          case COUNT -> value.matches("\\d{1,9}") ? "" : "a whole number from 0 to " + MAX_COUNT;
          case SECONDS ->
              value.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+") ? "" : "a number of seconds, such as 2.5";
          case SIZE -> bytes(value).isPresent() ? "" : "a size from 16m to 4096g, such as 512m";
          case TEXT -> "";
          case CHOICE -> choices.contains(value) ? "" : "one of " + String.join(", ", choices);
          case FILE -> value.isBlank() ? "a file name" : "";
        };
    return expected.isEmpty()
        ? Optional.empty()
        : Optional.of("--" + name + " needs " + expected + ", not '" + value + "'");
  }

  /** This option's value among those given, or else its default, if it has one. */
  public Optional<String> in(Map<String, String> options) {
    return Optional.of(options.getOrDefault(name, defaultValue)).filter(value -> !value.isEmpty());
  }

  /** Reads a valid {@link Kind#SECONDS}. */
  public static Duration duration(String seconds) {
    return Duration.ofNanos(new BigDecimal(seconds).movePointRight(9).longValue());
  }

  /** Reads a {@link Kind#SIZE}; empty if it is not valid. */
  public static OptionalLong bytes(String size) {
    Matcher matcher = SIZE.matcher(size);
    if (!matcher.matches()) {
      return OptionalLong.empty();
    }
    String unit = matcher.group(2);
    int shift = unit == null ? 0 : 10 * (1 + "kmg".indexOf(unit.toLowerCase(Locale.ROOT)));
    long number = Long.parseLong(matcher.group(1));
    return number <= MOST_MEMORY >> shift && number << shift >= LEAST_MEMORY
        ? OptionalLong.of(number << shift)
        : OptionalLong.empty();
  }
}
