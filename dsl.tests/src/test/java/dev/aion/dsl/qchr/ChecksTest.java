package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each diagnostic, with the text that it marks between « and ». */
class ChecksTest {
  private static final String DECLARED =
      ":- chr_constraint p/1, n(+int), g(+), f(-any), x(?float), a/0, long_name/1.\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
      a <=> «long_nmae»(1).                    ¦ qchr.undeclared ¦ Did you mean `long_name`?
      a <=> «numbers»(_, []).                  ¦ qchr.undeclared ¦ numbers/2 is not
      «q» <=> true.                            ¦ qchr.undeclared ¦ q/0
      a <=> «p»(1, 2).                         ¦ qchr.wrong-arity ¦ there is p/1
      p(X) <=> «n(X)» | true.                  ¦ qchr.constraint-in-guard ¦ n/1
      p(X) <=> (X = 1 ; \\+ «a») | true.       ¦ qchr.constraint-in-guard ¦ a/0
      p(«X») <=> true.                         ¦ qchr.singleton ¦ Write _X
      p(Size) <=> Size > 0, n(«Sise» + 1).     ¦ qchr.unbound ¦ Did you mean `Size`?
      a <=> (X = 1 ; «X» > 0).                 ¦ qchr.unbound ¦ X needs a value
      a <exists>[I, 1, «N»] p(I).              ¦ qchr.unbound ¦ N needs a value
      a <forall>[«I», 1, 2] p(1).              ¦ qchr.unused-quantified ¦ does not use I
      all @ p(_) <=> true. «p(1)», a ==> true. ¦ qchr.hidden-rule ¦ fires: `all`
      r @ p(X), a <=> X > 0 | true. «a», p(Y) <=> Y > 0, Y < 9 | true. ¦ qchr.hidden-rule ¦ fires: `r`
      a <=> g(h(«X»)), p(X).                   ¦ qchr.mode-clash ¦ must be ground
      a <=> f(«1»).                            ¦ qchr.mode-clash ¦ unbound variable
      a <=> n(«one»).                          ¦ qchr.type-clash ¦ type int
      n(X) <=> x(«X»).                         ¦ qchr.type-clash ¦ X has the type int
      :- chr_type c ---> r ; s(c). :- chr_constraint k(+c). a <=> k(«s(1)»). ¦ qchr.type-clash ¦ type c
      :- chr_constraint k(+«itn»).             ¦ qchr.unknown-type ¦ Did you mean `int`?
      :- chr_type «t» == t.                    ¦ qchr.malformed ¦ back to itself
      a <=> n(«sqr»(2)).                       ¦ qchr.unknown-function ¦ Did you mean `sqrt`?
      «p(X)» :- X > 0.                         ¦ qchr.prolog-clause ¦ is a constraint
      fact(«X»).                               ¦ qchr.singleton ¦ Write _X
      go :- «shell»(ls).                       ¦ qchr.unsupported ¦ the operating system
      go(X) :- X «#=» 1.                       ¦ qchr.unsupported ¦ library(clpfd)
      go(X) :- X = point«{x: 1}».              ¦ qchr.unsupported ¦ dicts
      :- «table go/1».                         ¦ qchr.unsupported ¦ table/1
      :- use_module(«nowhere»). a <=> gone.    ¦ qchr.missing-file ¦ `nowhere`
      :- «lib(ic)».                            ¦ qchr.unknown-directive ¦ lib/1
      :- chr_constraint k(«int»). a <=> k(1).  ¦ qchr.malformed ¦ starts with a mode
      :- chr_constraint «a»/0.                 ¦ qchr.duplicate ¦ a/0
      p(I) <exists>[«I», 1, 2] true.           ¦ qchr.malformed ¦ must be new
      p(_) <=> «1».                            ¦ qchr.malformed ¦ not a value
      java { «int count;» }                    ¦ qchr.undeclared-state ¦ would not restore
      java { state int c; public int m() { return «d»; } } ¦ qchr.java ¦ d cannot be resolved
      a <=> p(1) «p»(2).                       ¦ syntax ¦ Expected an operator
      a <=> p(1), «,» p(2).                    ¦ syntax ¦ Expected a term
      a <=> p«(1,)».                           ¦ syntax ¦ A term is missing
      a <=> p(«'\\q'»).                        ¦ syntax ¦ escape
      """)
  void aMistakeIsReportedWhereItIs(String marked, String code, String words) {
    List<Diagnostic> found = Run.fixture(DECLARED + marked.replaceAll("[«»]", "")).diagnostics();
    assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList(), found::toString);
    assertEquals(
        new Location("m", 2, marked.indexOf('«') + 1, 2, marked.indexOf('»')),
        found.get(0).location());
    assertTrue(found.get(0).message().contains(words), found::toString);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(X) <=> X > 0 | true. p(_) <=> true.",
        "p(X), p(X) <=> true. p(_), p(_) <=> true.",
        "a ==> p(1). a <=> true. a, p(_) <=> true.",
        "p(_) # passive, a <=> true. p(_), a <=> fail.",
        "a <=> (X = 1 ; X = 2), n(X + 1)."
      })
  void soundRulesAreLeftAlone(String rules) {
    assertEquals(List.of(), Run.fixture(DECLARED + rules).diagnostics());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a <=> p(1)).",
        "a <=> p(X,\n  [X).",
        "a <=> p(1) p(X).",
        "a <=> p(1),. long_name(X).",
        "a <=> write('open).",
        "java { int m() { return 1 + } 2; } } a <=> true.",
        ":- op(700, xfx, leq)). :- chr_constraint leq/2, b/0. X leq X <=> b.",
        ":- op(700 xfx, ≼). :- chr_constraint (≼)/2. X ≼ X <=> true.",
        ":- chr_constraint b/0,\n  c/1 (≼)/2. b <=> c(1), ≼(1, 2).",
        ":- chr_constraint p/2 b/0. a <=> p(1, 2).",
        ":- param size = = 1. a <=> n(size), n(size + 1).",
        ":- chr_type t ---> (r. :- chr_constraint k(+t). a <=> k(r).",
        "java { void m() int i; } public int f() { return 1; } } a <=> true. p(_) <=> n(f)."
      })
  void damageNeitherHidesNorCausesFindings(String damaged) {
    String text = DECLARED + "g(Y) <=> true.\n" + damaged + "\nx(X) <=> nope, long_name(X, X).";
    assertEquals(
        List.of("qchr.singleton", "syntax", "qchr.undeclared", "qchr.wrong-arity"),
        codes(Run.fixture(text).diagnostics()).stream().distinct().toList());
    assertEquals(
        3,
        Run.fixture(text).diagnostics().stream()
            .filter(each -> !each.code().equals("syntax"))
            .count());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a <=> p(1,\n  .", "p(_) <=> p(1) p(2).", "a <=> long_name(1,\n 2 3)."})
  void aWrongArityIsReportedBeforeDamageAndNotInIt(String damaged) {
    List<Diagnostic> found = Run.fixture(DECLARED + "g(_) <=> p(1, 2).\n" + damaged).diagnostics();
    assertEquals(List.of("qchr.wrong-arity", "syntax"), codes(found).stream().distinct().toList());
    assertEquals(1, codes(found).stream().filter("qchr.wrong-arity"::equals).count());
  }

  @Test
  void aRefusedOperatorIsReportedAndItsUsesAreNot() {
    String text = ":- op(1300, xfx, leq). :- chr_constraint a/0, (x leq y). a <=> 1 leq 2. ?- a.";
    assertEquals(List.of("qchr.malformed"), codes(Run.fixture(text).diagnostics()));
    String bare = "op(700, xfx, leq). :- chr_constraint leq/2. X leq X <=> true.";
    assertEquals(List.of("qchr.prolog-clause"), codes(Run.fixture(bare).diagnostics()));
    String uses = ":- chr_constraint leq/2. :- op(700, xfx, leq)). X leq X <=> true.";
    assertEquals(List.of("syntax"), codes(Run.fixture(uses).diagnostics()));
  }

  @Test
  void aTypeIsCheckedAgainstTheGivenParameter() throws UsageException {
    String text =
        ":- param k = %d. :- chr_constraint c(+natural). ?- " + "c(k), ".repeat(150) + "true.";
    assertEquals(List.of(), prepared(text.formatted(-1), "1"));
    assertEquals(100, prepared(text.formatted(1), "-1").size());
    assertEquals(100, prepared(text.formatted(-1), "-2").size());
  }

  private static List<Diagnostic> prepared(String text, String value) throws UsageException {
    return Run.QCHR
        .prepare(new Source("m", text), Map.of("k", value), Cancellation.NEVER)
        .diagnostics();
  }

  private static List<String> codes(List<Diagnostic> found) {
    return found.stream().map(Diagnostic::code).toList();
  }

  @Test
  void everyPrefixOfAProgramIsCheckedWithoutAFault() throws IOException {
    String text = Run.example("matrix.qchr");
    for (int end = 0; end < text.length(); end += 7) {
      for (Diagnostic found : Run.fixture(text.substring(0, end)).diagnostics()) {
        assertEquals("syntax", found.code(), text.substring(0, end));
      }
    }
  }

  @Test
  void deepBracketsAreASyntaxError() {
    List<Diagnostic> found =
        Run.fixture("?- " + "(".repeat(50_000) + "true" + ")".repeat(50_000) + ".").diagnostics();
    assertTrue(found.get(0).message().contains("nested too deeply"), found::toString);
  }

  @Test
  void formattingChangesOnlySpaceThatMeansNothing() {
    Fixture formatted =
        Run.fixture(
                "r@p( X,[H|T] )\\a<=>X>0|\n% why\nq(- 1,-1),(a;\nb) .  a==>b.\njava {\n   final int x=1;\n}")
            .formatted();
    assertEquals(
        "r @ p(X, [H|T]) \\ a <=> X>0 |\n    % why\n    q(- 1, -1), (a ;\n      b).\na ==> b.\njava {\n   final int x=1;\n}\n",
        formatted.text());
    assertEquals(formatted, formatted.formatted());
  }
}
