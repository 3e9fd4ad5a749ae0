package dev.aion.dsl.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Checkout;
import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.pages.Manual;
import dev.aion.dsl.ide.pages.SchedulePage;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssistanceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          stream    ~ var x[1..2][0..3] : [0..1]; x[1][§] == 0;                              ~ x[1..2][«0..3»]
          stream    ~ def f[a, b] = a + b; f[(1 + 2), §                                      ~ f[a][«b»]
          msvl      ~ function f(int a, bool b) { skip } f(1, §)                             ~ f(int a, «bool b»)
          msvl      ~ x <== 1 and len(§                                                      ~ len(«n»)
          qchr      ~ :- chr_constraint c(+int, ?any). ?- c(1, §).                           ~ c(+int, «?any»)
          qchr      ~ p([], Sum) :- Sum = 0. ?- p([1, 2], §                                  ~ p(Term, «Sum»)
          qchr      ~ ?- member(X, §).                                                       ~ member(Element, «List»)
          oz        ~ proc {P A B} true end {P 1 + 2 §}                                      ~ {P A «B»}
          oz        ~ {FdSum [1 2] '=' §}                                                    ~ {FdSum List Relation «Total»}
          oz        ~ {ForAll nil proc {X} {Browse §} end}                                   ~ {Browse «X»}
          spacetime ~ class A { proc q(LMax a, ES b) = pause; public proc p = run q(x, §) }  ~ q(LMax a, «ES b»)
          spacetime ~ class A { public proc p = module BoundedDepth d = new BoundedDepth(§) }~ BoundedDepth(«int limit»)
          """)
  void hintsShowTheParameterAtTheCaret(String language, String text, String expected) {
    List<String> hints = Editing.of(language, text).hints();
    assertTrue(hints.contains(expected), hints::toString);
  }

  @Test
  void thereIsNoHintInsideAnArgumentsOwnBody() {
    assertEquals(List.of(), Editing.of("oz", "{ForAll nil proc {X} X = § end}").hints());
  }

  private static List<String> outcome(String language, String form, String text) {
    Editing editing = Editing.of(language, text);
    ShownForm shown = ShownForm.of(editing.analysis(), form, Cancellation.NEVER).orElseThrow();
    return shown.outcomeOf(Span.at(editing.caret())).stream()
        .map(span -> span.of(shown.text()).strip())
        .toList();
  }

  @Test
  void aStatementLeadsToWhatItBecame() {
    assertEquals(
        List.of("_1 == next x;", "_1 > x;"),
        outcome("stream", "normal", "var x : [0..3]; x != 2; ne§xt x > x;"));
    assertEquals(
        List.of("next(y) <== x + 1", "empty"), outcome("msvl", "snf", "x <== 1 and y :=§ x + 1"));
    List<String> rule =
        outcome("qchr", "java", ":- chr_constraint c(+int).\nc(1) <=> c(7§7).\nc(2) <=> c(88).");
    assertTrue(rule.toString().contains("77") && !rule.toString().contains("88"), rule::toString);
    List<String> java =
        outcome(
            "spacetime",
            "java",
            "class A { single_space LMax n = 0; public proc p = n <- 7§7; n <- 88 end }");
    assertTrue(java.toString().contains("77") && !java.toString().contains("88"), java::toString);
  }

  private static String schedule(String process) {
    String text =
        "class A { single_time LMax x = 0; single_time LMax y = 0; public proc p = "
            + process
            + " end }";
    return SchedulePage.of(Editing.of("spacetime", text).analysis(), Cancellation.NEVER)
        .orElseThrow();
  }

  @Test
  void theScheduleHasTheWriteBeforeTheReadThatTheTextPutsFirst() {
    String page = schedule("par when x |= 1 then y <- 1 end || x <- 2 end");
    assertTrue(
        page.matches(
            "(?s).*A\\.p, in its first instant.*writes <code>x<.*reads <code>x<.*writes <code>y<.*"),
        page);
  }

  @Test
  void aCycleIsDrawnWithANodeForEachAccess() {
    String page =
        schedule(
            "par when x |= 1 then y <- 1 else y <- 2 end || when y |= 2 then nothing else x <- 1 end end");
    assertEquals(4, page.split("<circle").length - 1, page);
  }

  @Test
  void theSchedulePageKeepsTextAsText() {
    assertFalse(schedule("x.equals(\"<img>\")").contains("<img"));
  }

  private static List<String> problems(Preferences wanted, String text) {
    return wanted.rate(Editing.of("oz", text).analysis().problems(Cancellation.NEVER)).stream()
        .map(each -> each.diagnostic().severity().label() + " " + each.span().of(text))
        .toList();
  }

  @Test
  void taskTagsCountOnlyInComments() {
    assertEquals(
        List.of("info TODO: prove it"),
        problems(Preferences.DEFAULTS, "{Browse 'TODO'} % TODO: prove it\n"));
  }

  @Test
  void aWarningCanBeRatedButAnErrorCannot() {
    Preferences wanted =
        new Preferences(
            Map.of("oz.unused", "info", "oz.undeclared", "ignore"), true, true, List.of());
    assertEquals(List.of("info X", "error Y"), problems(wanted, "proc {P X} Y = 1 end"));
  }

  @Test
  void everyPageOfTheManualIsReachedAndEveryLinkLeadsToAnAnchor() {
    Manual manual = Manual.get();
    assertEquals(
        Checkout.files("docs", ".md").stream()
            .map(page -> page.getFileName().toString().replace(".md", ".html"))
            .collect(Collectors.toSet()),
        manual.names());
    for (String name : manual.names()) {
      for (MatchResult link :
          Pattern.compile("href=\"([\\w.-]*)#([^\"]+)\"")
              .matcher(manual.html(name).orElseThrow())
              .results()
              .toList()) {
        String target = manual.html(link.group(1).isEmpty() ? name : link.group(1)).orElseThrow();
        assertTrue(target.contains("id=\"" + link.group(2) + "\""), name + " has " + link.group());
      }
    }
  }

  @Test
  void helpLeadsToAProblemsEntryOrElseToAKeywords() {
    Editing problem = Editing.of("stream", "var x : [0..1]; §y == x;");
    assertEquals(
        "stream.html#code-undeclared-name",
        Manual.get().at(problem.analysis(), problem.caret(), Cancellation.NEVER));
    Editing keyword = Editing.of("stream", "var x : [0..1]; event§ually x;");
    String anchor =
        Manual.get()
            .at(keyword.analysis(), keyword.caret(), Cancellation.NEVER)
            .replace("stream.html#", "");
    assertTrue(
        Manual.get()
            .html("stream.html")
            .orElseThrow()
            .matches("(?s).*id=\"" + anchor + "\">\\s*<td><code>[^<]*eventually.*"),
        anchor);
    assertEquals(Optional.of("command-line.html#code-syntax"), Manual.get().ofCode("syntax"));
  }

  @Test
  void theManualTellsWarningsFromErrors() {
    List<String> codes =
        Manual.get().warnings(Languages.byId("oz").orElseThrow(), Cancellation.NEVER);
    assertTrue(codes.contains("oz.unused") && !codes.contains("oz.undeclared"), codes::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          pause pause end            # true
          x.inc() prune end          # true
          when x |= 1 prune end end  # false
          x.equals(y z) end          # false
          """)
  void aMissingSemicolonIsSuggestedOnlyBetweenStatements(String body, boolean suggested) {
    String message =
        Editing.of("spacetime", "class A { public proc p = " + body + " }")
            .analysis()
            .problems(Cancellation.NEVER)
            .get(0)
            .diagnostic()
            .message();
    assertEquals(suggested, message.contains("Is a `;` missing"), message);
  }
}
