package dev.aion.dsl.stream.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Editing;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Span;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamEditingTest {
  private static final String XY = "var x, y : [0..3]; x != y; ";

  private static Editing stream(String text) {
    return Editing.of("stream", text);
  }

  @Test
  void hoverTeaches() {
    assertEquals(
        "`x`: variable over [0..3]\n\nThe position.\n\nThis constraint is primitive: the normal form keeps it as it is.",
        stream("// Title\n\n// The position.\nvar x : [0..3]; §x > 0").hover());
    assertTrue(
        stream(XY + "x == 0 §fby y").hover().matches("(?s)`a fby b` is.*not primitive: `fby`.*"));
  }

  @Test
  void completionKnowsTheScope() {
    String text = "param size = 2; var speed : [0..3]; forall (step in 1..2) speed != s§";
    assertEquals(
        List.of("step", "size", "speed", "sum - over a range", "sum"), stream(text).proposals());
    assertEquals(List.of("var - a variable", "var"), stream("va§").proposals());
    assertEquals(List.of(), stream("// va§").proposals());
  }

  @Test
  void renamingKeepsWhatEachNameMeans() {
    String text = "var §x : [0..3]; forall (i in 1..2) x != i; forall (x in 1..1) x == 1;";
    assertEquals(
        "var z : [0..3]; forall (i in 1..2) z != i; forall (x in 1..1) x == 1;",
        stream(text).renamed("z"));
    assertEquals("'i' would clash with another name.", stream(text).renamed("i"));
    assertEquals("'next' cannot be used as this name.", stream(text).renamed("next"));
    assertEquals("'a b' cannot be used as this name.", stream(text).renamed("a b"));
  }

  @Test
  void coloursSurviveASyntaxError() {
    assertEquals(
        "[param:KEYWORD, n:CONSTANT, 1:NUMBER, // c:COMMENT, first:KEYWORD, 2:NUMBER]",
        stream("param n = 1; // c\n) first 2").colours().toString());
  }

  @Test
  void theOutlineNestsAndLongItemsFold() {
    Editing document = stream("// a\n// b\nvar x : [0..3];\nforall (i in 1..2) {\n  x != i;\n}\n");
    List<Outline.Item> outline = document.ask(Analysis::outline);
    assertEquals(
        List.of("x", "forall (i in 1..2)"), outline.stream().map(Outline.Item::label).toList());
    assertEquals("x != i", outline.get(1).children().get(0).label());
    assertEquals(List.of(new Span(0, 9), outline.get(1).span()), document.ask(Analysis::folds));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y == (x <= 2) | Change to `le` | y == (x le 2)",
        "x le 2 | Change to `<=` | x <= 2",
        "x = 2 | Change to `==` | x == 2",
        "X == 2 | Change to `x` | x == 2",
        "var z : [3, 1]; z == 1 | Swap the bounds | var z : [1, 3]; z == 1",
        "x == 0 fby y + 1 | Make the rest part of the right side of `fby` | x == 0 fby (y + 1)",
        "x == 0 fby y + 1 | Add parentheses that keep the meaning | x == (0 fby y) + 1",
        "x == if y then 0 else y - 1 | Make the rest part of the `else` branch | x == if y then 0 else (y - 1)",
        "x == if y then 0 else y - 1 | Add parentheses that keep the meaning | x == (if y then 0 else y) - 1",
        "not x and y or x == 1 | Negate only the first operand | (not x) and y or x == 1"
      })
  void aFixRepairsItsProblem(String before, String title, String after) {
    assertEquals(XY + after, stream(XY + before).fixed(title));
  }

  @Test
  void aMissingNameCanBeDeclared() {
    assertEquals(
        "param top = 1;\nvar x : [0..top]; x > 0",
        stream("var x : [0..top]; x > 0").fixed("Declare the parameter `top`"));
  }

  @Test
  void aPrimeBecomesNextEvenWhereItBreaksTheSyntax() {
    assertEquals(XY + "y == next x + 1;", stream(XY + "y == x' + 1;").fixed("Change to `next`"));
    assertEquals(
        XY + "(next next x + 1) > y", stream(XY + "(x'' + 1) > y").fixed("Change to `next`"));
    assertEquals(
        XY + "y == abs next (x - 1)", stream(XY + "y == abs(x - 1)'").fixed("Change to `next`"));
    assertEquals(XY + "y > x ' why", stream(XY + "y > x' why").fixed("Keep it as a comment"));
  }
}
