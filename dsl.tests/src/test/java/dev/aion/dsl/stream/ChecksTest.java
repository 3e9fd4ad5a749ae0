package dev.aion.dsl.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.solver.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest {
  private static List<String> check(String text) {
    return Fixture.stream(text).check();
  }

  @Test
  void namesMustBeDeclaredOnce() {
    assertEquals(
        List.of(
            "`speed` is already declared on line 1",
            "`spede` is not declared. Did you mean `speed`?",
            "`i` is not declared"),
        check(
            """
            var speed : [0, 3];
            param speed = 1;
            //    ^^^^^ error stream.duplicate-name
            next spede == 1;
            //   ^^^^^ error stream.undeclared-name
            sum(i in 1..2) speed * i == 3;
            //                     ^ error stream.undeclared-name
            """));
  }

  @Test
  void unusedDeclarationsAreWarnedOf() {
    check(
        """
        var x, idle : [0, 1];
        //     ^^^^ warning stream.unused-variable
        param n = 2;
        //    ^ warning stream.unused-declaration
        x == 1;
        """);
  }

  @Test
  void definitionsMustNotBeCircular() {
    check(
        """
        param n = n + 1;
        //    ^ error stream.circular-definition
        def count = 0 fby (count + 1);
        //  ^^^^^ error stream.circular-definition
        count == 1;
        """);
  }

  @Test
  void rangesMustBeConstantAndOrdered() {
    check(
        """
        var x : [5..1];
        //      ^^^^^^ error stream.reversed-range
        var y : [0, 3];
        var z : [0, y];
        //          ^ error stream.not-constant
        forall (i in 3) x == z + i;
        //           ^ error stream.missing-range
        forall (i in 1..2 where y gt i) y == 1;
        //                      ^^^^^^ error stream.not-constant
        """);
  }

  @Test
  void timesMustBeConstant() {
    check(
        """
        var x : [0, 3];
        x @ x == 1;
        //  ^ error stream.time-not-constant
        x @ -1 == 1;
        //  ^^ error stream.negative-time
        """);
  }

  @Test
  void tablesAndIndicesMustFit() {
    List<String> messages =
        check(
            """
            arr ragged : {{1, 2}, {3}};
            //                    ^^^ error stream.table-shape
            arr t : {1, 2};
            var x : [0, 2];
            x == ragged[0, 0];
            x == t;
            //   ^ error stream.index-count
            forall (i in 1..2) x <= t[i];
            //                        ^ error stream.index-out-of-range
            x == t[x];
            //     ^ warning stream.possible-index-out-of-range
            x gt 0 -> t[x - 1] eq 1;
            forall (i in t) i gt 0 -> x ne t[i - 1];
            """);
    assertTrue(messages.contains("The index 2 is outside 0..1 (where i = 2)"), messages::toString);
  }

  @Test
  void constraintsAndExpressionsAreKeptApart() {
    List<String> messages =
        check(
            """
            var x, y : [0, 9];
            y == (x <= 4);
            //      ^^ error stream.nested-constraint
              x == 1 -> y;
            //  ^^ error stream.nested-constraint
            0 <= x <= 4;
            //     ^^ error stream.nested-constraint
            eventually x == 3;
            //           ^^ error stream.nested-constraint
            next x le 4;
            //     ^^ error stream.missing-relation
            """);
    assertTrue(messages.get(0).contains("`le`"));
    assertTrue(messages.get(4).contains("`<=`"));
  }

  @Test
  void constantConstraintsAreWarnedOf() {
    check(
        """
        var x : [0, 3];
          1 == 2;
        //^^^^^^ warning stream.constant-constraint
          x <= 3;
        //^^^^^^ warning stream.constant-constraint
        forall (i in 2..4) x <= i;
        """);
  }

  @Test
  void aDivisorThatCanBeZeroIsWarnedOfUnlessGuarded() {
    check(
        """
        var x, y, z : [-2, 2];
        x == 1 / 0;
        //       ^ error stream.division-by-zero
        x == 1 % y;
        //       ^ warning stream.possible-division-by-zero
        y ne 0 -> next (x / y);
        //                  ^ warning stream.possible-division-by-zero
        y ne 0 -> x / y;
        x == if y eq 0 then 0 else (x / y);
        x ne y and 4 / (x - y) -> z;
        x == 3 / (2 * y + 1);
        z != 0;
        x == y / z + y / next z;
        """);
  }

  @Test
  void whatCanOverflowIsRefused() {
    check(
        """
        var x : [0, 2000000];
        1 + x * x * x > 5;
        //  ^^^^^^^^^ error stream.overflow
        x < 99999999999999999999;
        //  ^^^^^^^^^^^^^^^^^^^^ error stream.overflow
        x * x > 5;
        """);
  }

  @Test
  void whatIsTooLargeToWriteOutIsRefused() {
    check(
        """
        var x[1000000000] : [0, 1];
        //  ^ error stream.too-large
        forall (i in 1..1000000000000) x[i] == 1;
        //           ^^^^^^^^^^^^^^^^ error stream.too-large
        """);
  }

  @Test
  void precedenceTrapsAreWarnedOf() {
    check(
        """
        var x, y : [0, 3];
        y == if x then 1 else x + 1;
        //                    ^ warning stream.else-precedence
        y == 0 fby x + 1;
        //   ^^^^^^^ warning stream.fby-precedence
        y == x + 1 fby y;
        //       ^^^^^^^ warning stream.fby-precedence
        y == not x or y;
        //   ^^^ warning stream.not-precedence
        y == (if x then 1 else x) + (0 fby x) + if x then 1 else 2;
        y == x or 0 fby y;
        """);
  }

  @Test
  void inputsAuxiliariesAndObjectivesAreChecked() {
    check(
        """
        input o : [0, 3];
        aux h, k : [0, 3];
        //  ^ error stream.undetermined-auxiliary
          o <= 2;
        //^^^^^^ warning stream.constrained-input
        h == next h;
        first k == 0;
        next k == k + o;
          obj o;
        //^^^^^ error stream.objective
        """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n", "// nothing\n"})
  void anEmptyModelIsAnError(String text) {
    assertEquals(
        List.of("stream.empty-model"),
        Fixture.stream(text).diagnostics().stream().map(Diagnostic::code).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x == ; | 6 | Expected an expression, but found `;`",
        "x = 1; | 3 | Unexpected `=`. Equality is `==` in a constraint and `eq` in an expression",
        "x == (1; | 8 | Expected `)`, but found `;`",
        "var 3 : [0, 1]; | 5 | Expected a name, but found `3`",
        "var y [0, 1]; | 13 | Expected `:` or `with alphabet`, but found `;`",
        "x == if x then 1; | 17 | Expected `else`, but found `;`",
        "x == 1 € 2; | 8 | Unexpected U+20AC (EURO SIGN)",
        "x == 1; /* open | 9 | This comment or quotation is never closed"
      })
  void syntaxErrorsAreInPlainWordsAndHideNothingElse(String line, int column, String message) {
    List<Diagnostic> found =
        Fixture.stream("var x : [0, 1];\n" + line + "\nundeclared == 1;").diagnostics();
    assertEquals(
        Stream.of(
                "m:2:" + column + " syntax " + message,
                "m:3:1 stream.undeclared-name `undeclared` is not declared")
            .limit(line.contains("/*") ? 1 : 2)
            .toList(),
        found.stream()
            .map(each -> each.location() + " " + each.code() + " " + each.message())
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      objective # obj x
      not-constant # param n = x
      time-not-constant # x == x @ x
      index-count # x[0] == 1
      index-out-of-range # arr t : {1, 2}; x == t[4]
      negative-time # x @ -1 == 1
      division-by-zero # x / 0 == 1
      missing-relation # x le 4
      else-precedence # x == if x then 0 else x + 1
      fby-precedence # x == 0 fby x + 1
      """)
  void aMistakeIsReportedBesideASyntaxError(String code, String line) {
    assertEquals(
        List.of("syntax", "stream." + code),
        Fixture.stream("var x : [0, 1];\n1 == );\n" + line + ";").diagnostics().stream()
            .map(Diagnostic::code)
            .toList());
  }

  @Property(seed = "21", tries = 600)
  void noDamageToAnExampleMakesCheckingThrow(@ForAll Random random) throws IOException {
    List<Path> examples;
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("aion.root"), "examples", "stream"))) {
      examples = files.sorted().toList();
    }
    String text =
        Files.readString(examples.get(random.nextInt(examples.size()))).replaceAll("//.*", "");
    List<String> tokens = new ArrayList<>(List.of(text.split("\\b|(?=\\W)")));
    for (int damage = 1 + random.nextInt(2); damage > 0; damage--) {
      String other = random.nextBoolean() ? "" : tokens.get(random.nextInt(tokens.size()));
      tokens.set(random.nextInt(tokens.size()), other);
    }
    String damaged =
        String.join(
            "", random.nextInt(5) == 0 ? tokens.subList(0, random.nextInt(tokens.size())) : tokens);
    for (Diagnostic found : Fixture.stream(damaged).diagnostics()) {
      assertTrue(found.code().matches("syntax|stream\\.[a-z-]+"), found::toString);
      assertFalse(found.message().matches("(?s).*(RULE_|java\\.|null).*"), found::toString);
      assertTrue(found.location().line() >= 1 && found.location().column() >= 1, found::toString);
    }
  }

  @Test
  void aPrimeIsWarnedOfWhereItTouchesAnOperand() {
    check(
        """
        var a, t[2] : [0..3]' a comment
        a == t[a % 2]' + 1;
        //   ^^^^^^^^^ warning stream.prime
        a != (t[0] + 1)''
        //   ^^^^^^^^^^^^ warning stream.prime
        a != t[1] ' a comment
        forall (i in 0..1)' a comment
          t[i] != 2' a comment, and a' in it
        """);
  }

  @Test
  void aDamagedRowPutsNoIndexOutOfRange() {
    assertEquals(
        List.of("syntax"),
        Fixture.stream("var x : [0, 9];\narr t : {\n  1,\n  2 ),\n  3};\nx == t[2];")
            .diagnostics()
            .stream()
            .map(Diagnostic::code)
            .toList());
  }
}
