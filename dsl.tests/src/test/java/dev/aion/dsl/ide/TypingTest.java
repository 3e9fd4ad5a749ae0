package dev.aion.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.Checkout;
import dev.aion.dsl.Languages;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TypingTest {
  /** The text after the keys, with the caret as a section sign. */
  private static String typed(String language, String start, String keys) {
    Typing rules = EditorSetup.of(Languages.byId(language).orElseThrow()).typing();
    String text = start.replace("§", "");
    int caret = start.indexOf('§');
    for (char key : keys.toCharArray()) {
      Typing.Keystroke stroke =
          key == '\n'
              ? rules.enter(text, caret, "\n")
              : rules
                  .key(text, caret, key, true, true)
                  .orElse(new Typing.Keystroke(new Edit(Span.at(caret), "" + key), caret + 1));
      text = Edit.apply(text, List.of(stroke.edit()));
      caret = stroke.caret();
    }
    return text.substring(0, caret) + "§" + text.substring(caret);
  }

  static Stream<Arguments> listings() {
    return Checkout.files("docs", "-tutorial.md").stream()
        .flatMap(
            page ->
                Pattern.compile("(?ms)^```(\\w+)\n(.*?)^```")
                    .matcher(Checkout.read(page))
                    .results())
        .filter(fence -> Languages.byId(fence.group(1)).isPresent())
        .map(fence -> Arguments.of(fence.group(1), fence.group(2)));
  }

  @ParameterizedTest(name = "{0} {index}")
  @MethodSource("listings")
  void aTutorialTypedWithoutItsIndentationComesOutWithIt(String language, String listing) {
    assertEquals(listing + "§", typed(language, "§", listing.replaceAll("(?m)^ +", "")));
  }

  @Test
  void bracketsCloseExceptInCommentsStringsAndBeforeAWord() {
    assertEquals("f(g[§])", typed("msvl", "§", "f(g["));
    assertEquals("// f(§", typed("msvl", "§", "// f("));
    assertEquals("output(\"a(§b\")", typed("msvl", "output(\"a§b\")", "("));
    assertEquals("output(\"a(\" + 1)§", typed("msvl", "§", "output(\"a(\" + 1)"));
    assertEquals("{Browse 'a[b'}§", typed("oz", "§", "{Browse 'a[b'}"));
    assertEquals("x' == (§)", typed("stream", "§", "x' == ("));
    assertEquals("(§x", typed("msvl", "§x", "("));
    assertEquals("(§ x)", typed("msvl", "§ x)", "("));
  }

  @Test
  void aClosingBracketThatIsNeededIsWritten() {
    assertEquals("f(g(x)§)", typed("msvl", "f(g(x§)", ")"));
  }

  @Test
  void enterBetweenBracketsOpensALine() {
    assertEquals("  while (x) {\n    §\n  }", typed("msvl", "  while (x) §", "{\n"));
    assertEquals("\twhile (x) {\n\t\t§\n\t}", typed("msvl", "\twhile (x) §", "{\n"));
  }

  @Test
  void aWordThatOnlyBeginsLikeAClosingOneKeepsItsPlace() {
    assertEquals("local X in\n  int(X)\nend§", typed("oz", "§", "local X in\nint(X)\nend"));
  }

  @Test
  void openingWordsInCommentsAndProcessesOfOneStatementOpenNothing() {
    assertEquals("X = 1 % if so\n§", typed("oz", "§", "X = 1 % if so\n"));
    assertEquals("proc p = pause;\n§", typed("spacetime", "§", "proc p = pause;\n"));
  }

  @Test
  void aClauseIsIndentedUntilItsFullStop() {
    assertEquals(
        "p(X) :-\n    q(X), % a. b\n    r(X).\np(1).\n§",
        typed("qchr", "§", "p(X) :-\nq(X), % a. b\nr(X).\np(1).\n"));
  }

  @Test
  void enterOnAnEmptyLineTakesTheMarginFromAbove() {
    assertEquals(
        "class A {\n  int a;\n\n  §\n}", typed("spacetime", "class A {\n  int a;\n§\n}", "\n"));
  }

  @Test
  void aVeryLongLineHandsItsIndentationOn() {
    String line = "  " + "f(x) and ".repeat(20_000);
    assertEquals(line + "\n  §", typed("msvl", line + "§", "\n"));
  }
}
