package dev.aion.dsl.msvl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Source;
import dev.aion.dsl.ide.Editing;
import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Span;
import dev.aion.solver.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an editor gets for MSVL. */
class MsvlEditingTest {
  private static Editing at(String marked) {
    return Editing.of("msvl", marked);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      textBlock =
          """
      frame(x) and (x <== 1 and skip; x > 3 and x < 5 and empty) ==> Solve for xNew, and assign it to x ==> frame(x) and (x <== 1 and skip; x <== xNew and xNew > 3 and xNew < 5 and empty)
      frame(x) and x <== 0 and next(x) = x + 1 ==> Solve for xNew, and assign it to x ==> frame(x) and x <== 0 and next(x <== xNew) and next(xNew) = x + 1
      x <== 1 and skip; y <== x ==> Frame x ==> frame(x) and (x <== 1 and skip; y <== x)
      frame(y) and (x <== 1 and skip; y <== x) ==> Frame x ==> frame(y, x) and (x <== 1 and skip; y <== x)
      exists t: { t <== 1 and skip; y <== t } ==> Frame t ==> exists t: { frame(t) and (t <== 1 and skip; y <== t) }
      x = 1 and while (x = 1) { y <== 1 } ==> End each round with skip ==> x = 1 and while (x = 1) { y <== 1; skip }
      x = 1 and skip and if (x > 1) { y := 1 } ==> Add an else that fits any length ==> x = 1 and skip and if (x > 1) { y := 1 } else { true }
      x = 1 and x <== x + 1 ==> Assign in the next state ==> x = 1 and x := x + 1
      </ define busy: true; alw(bussy) /> skip ==> Change to busy ==> </ define busy: true; alw(busy) /> skip
      </ allw(true) /> skip ==> Change to alw ==> </ alw(true) /> skip
      frmae(x) and skip ==> Change to frame ==> frame(x) and skip
      """)
  void aFixGivesAProgramThatRuns(String before, String title, String after) {
    Editing editing = at("§" + before);

    assertEquals(after, editing.fixed(title));
    assertEquals(
        Status.SOLVED, new Fixture(editing.language(), after).run(Map.of(), Map.of()).status());
  }

  @Test
  void hoversTeachLengthsAndFraming() {
    assertTrue(at("x §:= 1").hover().endsWith("This statement takes 1 step."));
    assertTrue(at("len(2) §|| (skip or len(3))").hover().endsWith("takes 2 to 3 steps."));
    assertTrue(at("frame(x) and §x <== 1").hover().contains("keeps its value"));
    assertTrue(at("§y <== 1").hover().contains("not framed"));
    assertTrue(at("§keep(y = 1").hover().contains("every state but the last"));
    assertTrue(
        at("// How many.\nparam n = 3; len(§n)").hover().endsWith("by default 3\n\nHow many."));
  }

  @Test
  void renamingFollowsScopes() {
    assertEquals(
        "frame(z) and z <== 1 and exists x: { x <== 2 }",
        at("frame(x) and §x <== 1 and exists x: { x <== 2 }").renamed("z"));
    assertEquals(
        "function g(n) { len(n) } g(1)", at("function f(n) { len(n) } §f(1)").renamed("g"));
    assertTrue(at("§x <== 1 and y <== 1").renamed("y").contains("clash"));
    assertTrue(at("§frame(x)").renamed("y").startsWith("Only a name"));
  }

  @Test
  void aVariableIsIntroducedByItsDeclarationOrElseItsFirstOccurrence() {
    assertEquals(new Span(15, 16), declaration("function f() { x <== 1 } §x = 1"));
    assertEquals(new Span(14, 15), declaration("§x = 1 and int x and int x"));
  }

  private static Span declaration(String marked) {
    Editing editing = at(marked);
    return editing.ask(
        analysis -> analysis.occurrences().declaration(editing.caret()).orElseThrow());
  }

  @Test
  void aPropertyHasTheServicesOfAProgram() {
    assertEquals(
        "</ define q: x = 1; som(q) /> x <== 1",
        at("</ define p: x = 1; som(§p) /> x <== 1").renamed("q"));
    assertEquals(
        "</ define p: y = 1; p /> y <== 1", at("</ define p: x = 1; p /> §x <== 1").renamed("y"));
    assertTrue(at("</ §som(true) />").hover().contains("some state"));
    assertTrue(
        at("</ define safe: true; alw(s§) />").proposals().containsAll(List.of("safe", "som")));
    assertEquals(
        Optional.of(
            "</\n  define p: true;\n  alw(!p <-> (p; skip)#)\n/>\nrepeat {\n  local(t): { skip }\n} until (true)\n"),
        at("§")
            .language()
            .format(
                new Source(
                    "m.msvl",
                    "</\ndefine p :true ;\nalw ( ! p<->(p;skip) # )\n/>\nrepeat{\nlocal (t):{skip}\n}until(true)"))
            .text());
  }

  @Test
  void proposalsKnowWhatIsInScope() {
    List<String> proposals = at("function fill(level) { skip } first <== 1 and f§").proposals();
    assertTrue(
        proposals.containsAll(
            List.of("fill", "first", "frame", "fin", "forall - a statement for each index")),
        proposals::toString);
    assertFalse(at("function fill(level) { skip } x <== l§").proposals().contains("level"));
  }

  @Test
  void coloursAndTheOutlineTellKindsApart() {
    assertEquals(
        List.of(
            "param:KEYWORD",
            "n:CONSTANT",
            "1:NUMBER",
            "output:KEYWORD",
            "\"a\":STRING",
            "x:VARIABLE",
            "define:KEYWORD",
            "p:LOCAL",
            "x:VARIABLE",
            "alw:KEYWORD",
            "p:LOCAL"),
        at("§param n = 1; output(\"a\", x) </ define p: x; alw(p) />").colours());
    assertEquals(
        List.of("t", "y", "while (true)", "f", "property true"),
        at("§int t[2]; y <== 1; while (true) { y := 2 } function f() { skip } </ true />")
            .ask(analysis -> analysis.outline().stream().map(Outline.Item::label).toList()));
  }
}
