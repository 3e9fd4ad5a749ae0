package dev.aion.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.xtext.FrontEnd;
import dev.aion.dsl.xtext.XtextLanguage;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * No damage to an example makes checking or formatting throw or hang. Most mutations keep to the
 * kinds of token, so that many mutants parse and reach the validators. {@code -Daion.mutations=N}
 * sets their number for each example.
 */
class MutationTest {
  private static final int MUTATIONS = Integer.getInteger("aion.mutations", 100);
  private static final long PATIENCE = TimeUnit.SECONDS.toNanos(20);
  private static final Pattern TOKEN =
      Pattern.compile("(?m)(?://|^%).*\\s*|\\w+\\s*|[-+*/<>=!:\\\\|&]+\\s*|\\S\\s*");
  private static final List<String> NUMBERS =
      List.of("0", "1", "-1", "2147483647", "2147483648", "9223372036854775807", "9".repeat(30));
  private static final List<String> ODDITIES =
      List.of(
          "\"",
          "'",
          "`",
          "/*",
          "*/",
          "\\",
          "\0",
          "\r",
          "\t",
          "\u00a0",
          "\u2212",
          "\u2264",
          "é",
          "\ud83d\ude00",
          "\ud83d",
          "\ufeff",
          "\u2028",
          "(",
          ")",
          "{",
          "}",
          "[",
          "]",
          ".",
          "_");

  @ParameterizedTest
  @MethodSource("dev.aion.dsl.Checkout#examples")
  @Timeout(value = 30, unit = TimeUnit.MINUTES)
  void aDamagedExampleGetsLocatedDiagnostics(Path example) {
    Language language = Languages.ofFile(example.toString()).orElseThrow();
    List<String> tokens =
        TOKEN
            .matcher(Checkout.read(example))
            .results()
            .map(MatchResult::group)
            .filter(token -> !token.startsWith("//") && !token.startsWith("% "))
            .toList();
    for (int seed = 0; seed < MUTATIONS; seed++) {
      Random random = new Random(31L * seed + example.getFileName().toString().hashCode());
      List<String> mutant = new ArrayList<>(tokens);
      do {
        mutate(mutant, random);
      } while (random.nextInt(3) == 0 && !mutant.isEmpty());
      String text = String.join("", mutant);
      try {
        Fixture.onDeepStack(() -> check(language, new Source("m", text)));
      } catch (AssertionError failure) {
        throw new AssertionError("Seed " + seed + " of " + example + ":\n" + text, failure);
      }
    }
  }

  /** An example is clean, so whatever else is reported beside the damage is false. */
  @ParameterizedTest
  @MethodSource("dev.aion.dsl.Checkout#examples")
  void aSyntaxErrorCausesNoOtherFinding(Path example) {
    Language language = Languages.ofFile(example.toString()).orElseThrow();
    String text = Checkout.read(example);
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    Random random = new Random(example.getFileName().toString().hashCode());
    int damaged = 0;
    for (int round = 0; round < MUTATIONS / 4; round++) {
      MatchResult token = pick(tokens, random);
      boolean deletes = random.nextBoolean() && !token.group().matches("(?s)\\w.*");
      String mutant =
          text.substring(0, token.start())
              + (deletes ? " " : pick(List.of(") ", "( ", "} ", "= = ", "] "), random))
              + text.substring(token.start() + (deletes ? 1 : 0));
      Fixture fixture = new Fixture(language, mutant);
      FrontEnd frontEnd = ((XtextLanguage) language).frontEnd();
      FrontEnd.Checked first =
          Fixture.onDeepStack(() -> frontEnd.check(fixture.parsed(), Cancellation.NEVER));
      if (!first.parses()) {
        damaged++;
        List<Diagnostic> found = fixture.diagnostics();
        if (language.id().equals("msvl") && !Diagnostic.anyError(found)) {
          // A run makes warnings of the errors in a property block.
          assertEquals(places(first.diagnostics().all()), places(found), mutant);
        } else {
          assertEquals(first.diagnostics().all(), found, mutant);
        }
      }
    }
    assertTrue(damaged > MUTATIONS / 20);
  }

  private static List<String> places(List<Diagnostic> findings) {
    return findings.stream().map(each -> each.code() + " at " + each.location()).toList();
  }

  private static Language.Formatted check(Language language, Source source) throws UsageException {
    long start = System.nanoTime();
    Cancellation patience = () -> assertTrue(System.nanoTime() - start < PATIENCE, "It hangs");
    Language.Prepared prepared = language.prepare(source, Map.of(), patience);
    assertEquals(Diagnostic.anyError(prepared.diagnostics()), prepared.program().isEmpty());
    for (Diagnostic found : prepared.diagnostics()) {
      Location at = found.location();
      assertTrue(found.code().matches("syntax|" + language.id() + "\\.[a-z-]+"), found::toString);
      assertTrue(at.line() >= 1 && at.column() >= 1, found::toString);
      assertTrue(!at.file().equals("m") || at.line() <= source.lines().size() + 1, found::toString);
    }
    Language.Formatted formatted = language.format(source);
    formatted.text().ifPresent(text -> assertEquals(ink(source.text()), ink(text)));
    return formatted;
  }

  private static String ink(String text) {
    return text.replaceAll("[\\s\\p{Z}\ufeff]", "");
  }

  private static void mutate(List<String> tokens, Random random) {
    int at = random.nextInt(tokens.size());
    int end = Math.min(tokens.size(), at + 1 + random.nextInt(12));
    switch (random.nextInt(12)) {
      case 0 -> tokens.remove(at);
      case 1 -> tokens.subList(at, end).clear();
      case 2 -> tokens.addAll(random.nextInt(tokens.size()), List.copyOf(tokens.subList(at, end)));
      case 3 -> Collections.swap(tokens, at, end - 1);
      case 4 -> tokens.add(at, pick(ODDITIES, random));
      case 5, 6 -> changeLine(tokens, at, random);
      case 7 -> replace(tokens, "\\d+\\s*", NUMBERS, random);
      case 8 -> replace(tokens, "[-+*/<>=!:\\\\|&]+\\s*", List.of(), random);
      default -> replace(tokens, "\\w+\\s*", List.of(), random);
    }
  }

  /** Removes the line, or repeats it before another. */
  private static void changeLine(List<String> tokens, int within, Random random) {
    int start = lineStart(tokens, within);
    int end = within;
    while (end < tokens.size() - 1 && !tokens.get(end).contains("\n")) {
      end++;
    }
    List<String> line = tokens.subList(start, end + 1);
    if (random.nextBoolean()) {
      line.clear();
    } else {
      tokens.addAll(lineStart(tokens, random.nextInt(tokens.size())), List.copyOf(line));
    }
  }

  private static int lineStart(List<String> tokens, int within) {
    int start = within;
    while (start > 0 && !tokens.get(start - 1).contains("\n")) {
      start--;
    }
    return start;
  }

  /** Replaces a token of a kind by one of the others given, or else by another of its kind. */
  private static void replace(List<String> tokens, String kind, List<String> by, Random random) {
    Pattern pattern = Pattern.compile(kind);
    List<Integer> places = new ArrayList<>();
    for (int at = 0; at < tokens.size(); at++) {
      if (pattern.matcher(tokens.get(at)).matches()) {
        places.add(at);
      }
    }
    if (!places.isEmpty()) {
      int at = pick(places, random);
      String old = tokens.get(at);
      String other = by.isEmpty() ? tokens.get(pick(places, random)).strip() : pick(by, random);
      tokens.set(at, other + old.substring(old.stripTrailing().length()));
    }
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
