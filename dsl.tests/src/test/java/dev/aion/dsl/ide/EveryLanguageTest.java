package dev.aion.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Checkout;
import dev.aion.dsl.Fixture;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the editors need of each language. */
class EveryLanguageTest {
  static List<Language> languages() {
    return Checkout.languages();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void aNewFileIsCleanFormattedAndRuns(Language language) {
    Fixture starter = new Fixture(language, EditorSetup.of(language).starter());
    assertEquals(List.of(), starter.diagnostics());
    assertEquals(starter, starter.formatted());
    assertEquals(Status.SOLVED, starter.run(Map.of(), Map.of()).status());
  }

  @ParameterizedTest
  @MethodSource("dev.aion.dsl.Checkout#examples")
  void anExampleCanBeTypedOneTokenAtATime(Path example) throws IOException {
    Language language = Languages.ofFile(example.toString()).orElseThrow();
    String whole = Files.readString(example);
    List<Integer> ends =
        Pattern.compile("(?m)(//|^%).*|\\w+|\\S")
            .matcher(whole)
            .results()
            .map(token -> token.end())
            .toList();
    assertEquals(
        ends.size(),
        Fixture.onDeepStack(
            () -> ends.stream().filter(end -> isSound(language, whole.substring(0, end))).count()));
  }

  private static boolean isSound(Language language, String text) {
    Analysis analysis = new Analysis(language, text);
    List<Span> spans = new ArrayList<>(analysis.folds());
    for (Analysis.Problem problem : analysis.problems(Cancellation.NEVER)) {
      spans.add(problem.span());
      problem.fixes().forEach(fix -> Edit.apply(text, fix.edits()));
    }
    int previous = 0;
    for (Token token : analysis.tokens()) {
      assertTrue(previous <= token.span().start(), text);
      previous = token.span().end();
    }
    for (Outline.Item item : analysis.outline()) {
      assertFalse(item.label().isBlank(), text);
      assertTrue(
          item.span().start() <= item.focus().start() && item.focus().end() <= item.span().end(),
          text);
    }
    analysis
        .hover(text.length() - 1, Cancellation.NEVER)
        .ifPresent(hover -> spans.add(hover.span()));
    analysis.proposals(text.length()).forEach(proposal -> spans.add(proposal.span()));
    return spans.stream()
        .allMatch(
            span -> 0 <= span.start() && span.start() <= span.end() && span.end() <= text.length());
  }

  @ParameterizedTest
  @MethodSource("languages")
  void aFailureDuringACheckIsNeverTakenForADiagnostic(Language language) {
    String text = EditorSetup.of(language).starter();
    int[] polls = {0};
    // The first check also reads the language's library.
    new Analysis(language, text).problems(Cancellation.NEVER);
    new Analysis(language, text).problems(() -> polls[0]++);
    assertTrue(polls[0] > 1);
    for (int poll = 0; poll < polls[0]; poll += 1 + polls[0] / 10) {
      int[] left = {poll};
      Cancellation failing =
          () -> {
            if (left[0]-- == 0) {
              throw new OutOfMemoryError();
            }
          };
      assertThrows(OutOfMemoryError.class, () -> new Analysis(language, text).problems(failing));
    }
  }

  @Test
  void commentsToggleOnWholeLines() {
    String text = "  a\r\n\r\n    b\r\nc";
    String commented = Edit.apply(text, LineComments.toggle(text, new Span(3, 14), "//"));
    assertEquals("  // a\r\n\r\n  //   b\r\nc", commented);
    assertEquals(
        text, Edit.apply(commented, LineComments.toggle(commented, new Span(0, 15), "//")));
  }
}
