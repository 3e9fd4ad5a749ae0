package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.solver.Diagnostic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What checking reports, and where. */
class ChecksTest {
  /** The diagnostic's place is marked with guillemets. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      x > 0 and «x * y» = 6 ==> non-linear
      «6 / x» = 2 ==> non-linear
          frame(x, y) and «x * y» = 6 ==> non-linear
          x <== 1 and «x = 2» ==> conflicting-assignments
          next(y = prev(«x»)) ==> no-value
      max <== «x * x» and x < 3 ==> non-linear
      «next(x) * next(y)» = 2 ==> non-linear
      param n = 2; «x % (n - 2)» = 1 ==> division-by-zero
      int t[3] and forall i in 0..3: { «t[i]» = 0 } ==> out-of-bounds
      int t[2, 2] and «t[1]» = 0 ==> rank
      «x[0]» = 1 ==> rank
      int «t[1][1][1]» ==> rank
      int t[2] <== «[1, 2, 3]» ==> size
      max <== x and skip and next(true) and «min <== x» and x = 1 ==> max-with-min
      z <== 3 and skip; x = «prev(z)» and empty ==> no-previous-state
      alw(x = «prev(x)» + 1) ==> no-previous-state
      x <== 1 and skip; y <== «x» ==> no-value
      n <== 3 and i <== 0 and empty; while (i < «n») { i := i + 1 } ==> no-value
      frame(x) and y := «x» ==> no-value
      x <== 1 and «x <== 2» ==> conflicting-assignments
      frame(x) and (x <== 0 and empty; x := 1; «x <== 2» and empty) ==> conflicting-assignments
      x <== 0 and (x := x + 1 || «x := x + 2») ==> conflicting-assignments
      x := 1 and («y := 1; y := 2») ==> lengths-disagree
      more and «empty» ==> lengths-disagree
      x = 1 and skip and «if (x > 0) { y := 1 }» ==> missing-else
      «while (true) { empty }» ==> instant-loop
      «while (true) { y <== 1 }» ==> instant-loop
      «x <== x + 1» ==> circular-assignment
      frame(x) and (x <== 1 and skip; «x > 3» and x < 5 and empty) ==> framed-constraint
      frame(x) and x <== 0 and «next(x) = x + 1» ==> framed-constraint
      frame(x) and (skip; «x > 3») ==> framed-constraint
      y = 1 and x <== «next(y)» ==> misplaced-time
      x <== «9223372036854775807 + 1» ==> overflow
      x = 1 and if («x = 1 || x = 2») { skip } ==> not-an-expression
      «emtpy» ==> not-a-statement
      param n = 1; «n» <== 2 ==> not-a-variable
      int t[«x»] ==> not-constant
      param a = «a»; empty ==> not-constant
      function f(a) { empty } «f(1, 2)» ==> arguments
      function f(RValue) { RValue <== g } x <== «f()» ==> impure-function
      int t[2], «t[3]» ==> duplicate
      function f() { skip } «function f() { skip }» ==> duplicate
      «function len(n) { skip }» len(1) ==> duplicate
      function f(a, «a») { skip } f(1, 2) ==> duplicate
      function f(«RValue», a) { skip } x <== f(1) ==> arguments
      «missing()» ==> unknown-function
      x <== «missing()» ==> unknown-function
      int «t[2000, 2000]» ==> too-large
      «int *»p and skip ==> unsupported
      int n and «char *»name and skip ==> unsupported
      «float*» p <== 0 ==> unsupported
      «void *»p = 0 ==> unsupported
      long <== 2 and «long * x» ==> not-a-statement
      «struct» point { int x and int y } ==> unsupported
      x <== y «<<» 2 ==> unsupported
      x <== «1.5» /* a->b */ ==> unsupported
      """)
  void aMistakeIsReportedOnceAtItsPlace(String marked, String code) {
    String expected = "msvl." + code + " " + (marked.indexOf('«') + 1) + "-" + marked.indexOf('»');
    List<Diagnostic> found = Msvl.of(marked.replaceAll("[«»]", "")).diagnostics();
    assertEquals(
        List.of(expected),
        found.stream()
            .map(
                each ->
                    each.code()
                        + " "
                        + each.location().column()
                        + "-"
                        + each.location().endColumn())
            .toList(),
        found::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frame(x) and (x <== 0 and empty; (x := 1 or x := 2 or x := 3); x >= 2 and empty)",
        "frame(x) and (x <== 1 and skip; x <== u and u > 3 and u < 5 and empty)",
        "frame(x) and (x in [1, 9] and skip; x > 5 and empty)",
        "frame(x) and alw(x in [1, 9]) and skip",
        "x <== 1 and (x <== 1 or x <== 2)",
        "x <== 1; x <== 2",
        "if (false) then { missing() } else { skip }",
        "x <== (false and missing()) and empty",
        "k <== 2 and k * x = 6",
        "int t[3] and forall i in 0..2: { if (i > 0) then { t[i] = t[i - 1] } else { t[i] = 0 } }",
        "t = 0 and len(2) and next(alw(t = prev(t) + 1))",
        "forall i in 1..2: exists t: { t <== i }",
        "max <== 1 and skip; min <== 2 and empty",
        ""
      })
  void aSoundProgramIsLeftAlone(String program) {
    assertEquals(List.of(), Msvl.of(program).diagnostics());
  }

  @Test
  void otherMistakesAreReportedBesideASyntaxError() {
    assertEquals(
        List.of("msvl.rank", "syntax", "msvl.unknown-function", "msvl.not-a-variable"),
        Msvl.of("x[0] = 1;\ny <== = 2;\nfrmae(z);\n1 <== 2\n").diagnostics().stream()
            .map(Diagnostic::code)
            .toList());
  }

  @Test
  void anErrorNamesTheFeatureOfC() {
    assertTrue(Msvl.of("x <== *p").diagnostics().get(0).message().startsWith("Pointers"));
    assertTrue(Msvl.of("p.x <== 1").diagnostics().get(0).message().startsWith("Structs"));
  }

  @Test
  void hugeInputsAreRefusedOrRun() {
    assertEquals(
        "syntax",
        Msvl.of("(".repeat(5000) + "empty" + ")".repeat(5000)).diagnostics().get(0).code());
    assertEquals(
        "msvl.too-large",
        Msvl.of("forall i in 1..9223372036854775807 where false: skip")
            .diagnostics()
            .get(0)
            .code());
    assertEquals(3001L, Msvl.run("skip;".repeat(3000)).answer().result().get("stateCount"));
  }

  @Test
  void layoutSettlesSpacesAndIndentationOnly() {
    Fixture formatted =
        Msvl.of(
                """
        function f (int t [] ,int n){ t [n]:=- n }
        frame (x)and(int a[2]<==[1,2] ; // start
              while(!(x in(0,3])){
        x:=x+
        1
           } )""")
            .formatted();
    assertEquals(
        """
        function f(int t[], int n) { t[n] := -n }
        frame(x) and (int a[2] <== [1, 2]; // start
          while (!(x in (0, 3])) {
            x := x +
            1
          })
        """,
        formatted.text());
    assertEquals(formatted, formatted.formatted());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      x <== 1 + and empty # Is an operand missing before it?
      x <== /* one */ or empty # Is an operand missing before it?
      x <== 1 and and empty # found `and`
      x <== 1 y <== 2 # Is a `;` or an `and` missing before it?
      """)
  void theAdviceOnAWordFitsWhatPrecedesIt(String program, String ending) {
    String message = Msvl.of(program).diagnostics().get(0).message();

    assertTrue(message.endsWith(ending), message);
  }
}
