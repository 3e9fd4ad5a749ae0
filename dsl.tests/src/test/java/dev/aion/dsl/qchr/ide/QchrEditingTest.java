package dev.aion.dsl.qchr.ide;

import static dev.aion.dsl.ide.Editing.navigating;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Editing;
import dev.aion.dsl.ide.Navigation;
import dev.aion.dsl.ide.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QchrEditingTest {
  private static final String DECLARED = ":- chr_constraint count/1.\n";

  private static Editing editing(String rules) {
    return Editing.of("qchr", DECLARED + rules);
  }

  @Test
  void aHoverTeachesAndListsTheRulesInTheirOrder() {
    assertTrue(
        editing("count(N) <for§all>[I, 1, N] I > 0.").hover().contains("An empty range succeeds"));
    assertTrue(editing("count(N) <=> N =§:= 0.").hover().startsWith("Evaluates both sides"));
    assertTrue(
        editing("a @ count(N) \\ co§unt(N) <=> true.")
            .hover()
            .contains("`a` (removes it), `a` (keeps it)"));
  }

  @Test
  void renamingKeepsToOneConstraintOrOneClause() {
    assertEquals(
        ":- chr_constraint n/1.\nn(X) <=> X = count(1), n(2).",
        editing("co§unt(X) <=> X = count(1), count(2).").renamed("n"));
    assertEquals(
        DECLARED + "count(Y) ==> Y > 0. count(X) ==> X < 9.",
        editing("count(§X) ==> X > 0. count(X) ==> X < 9.").renamed("Y"));
    assertTrue(editing("count(§X) ==> Y is X, Y > 0.").renamed("Y").contains("clash"));
  }

  @Test
  void renamingReachesIntoJava() {
    String text =
        ":- param %s = 1. java { public int %s() { return %1$s; } int b() { return %2$s(); } } ?- count(%2$s + %1$s).";
    assertEquals(
        DECLARED + text.formatted("k", "f"),
        editing(text.formatted("n", "f").replace("+ n", "+ §n")).renamed("k"));
    assertEquals(
        DECLARED + text.formatted("n", "g"),
        editing(text.formatted("n", "f").replace("(f", "(§f")).renamed("g"));
  }

  @Test
  void namesAndTemplatesAreProposed() {
    assertEquals(
        List.of("count", "compound"), editing("count(X) <=> co§").proposals().subList(0, 2));
    assertEquals(List.of("Size"), editing("count(Size) <=> S§").proposals().subList(0, 1));
    assertEquals(
        List.of("existence_error", "exists - a move of mine"), editing("exi§").proposals());
  }

  @Test
  void fixesRepairWhatTheyAreOfferedFor() {
    assertEquals(DECLARED + "?- count(1).", editing("?- cuont(1).").fixed("Change to count"));
    assertEquals(
        ":- chr_constraint go/2.\n" + DECLARED + "?- go(1, 2).",
        editing("?- go(1, 2).").fixed("Declare go/2"));
    assertEquals(
        DECLARED + "count(_X) <=> true.", editing("count(X) <=> true.").fixed("Rename to _X"));
    assertEquals(
        DECLARED + "java { state int n; }", editing("java { int n; }").fixed("Declare as state"));
    assertEquals(
        DECLARED + "count(_) <=> true.\n",
        editing("count(_) <=> true.\ncount(1) <=> fail.").fixed("Delete the rule"));
  }

  @Test
  void coloursAndTheOutlineFollowTheMeaning() {
    Editing editing = editing("r @ count(X) <=> X is 1. % why");
    assertEquals(
        "chr_constraint:KEYWORD count:FUNCTION 1:NUMBER r:TYPE count:FUNCTION X:LOCAL <=>:KEYWORD X:LOCAL is:KEYWORD 1:NUMBER % why:COMMENT",
        String.join(" ", editing.colours()));
    assertEquals(
        List.of("count/1 constraint", "r simplification"),
        editing.ask(Analysis::outline).stream()
            .map(item -> item.label() + " " + item.detail())
            .toList());
  }

  @Test
  void renamingFollowsAPredicateIntoGoalsThatArePassedOn() {
    String text =
        ":- dynamic %1$s/1.\n%1$s(1).\ngo(L) :- maplist(%1$s, L), findall(X, %1$s(X), L), retract(%1$s(1)), L = [fact].";
    assertEquals(
        DECLARED + text.formatted("known"),
        editing(text.formatted("fact").replace("\nfact", "\nfa§ct")).renamed("known"));
  }

  @Test
  void aHalfTypedClauseStopsRenaming() {
    assertTrue(
        editing("co§unt(0) <=> true.\ncount(1) <=> count(2) count(3).")
            .renamed("n")
            .contains("Fix the syntax errors"));
  }

  @Test
  void theLibraryExplainsItself() {
    assertTrue(editing("count(L) <=> ms§ort(L, L).").hover().startsWith("`msort(List, Sorted)`"));
  }

  @Test
  void aNameLeadsIntoAnotherFileAndBack(@TempDir Path folder) throws IOException {
    Path module =
        Files.writeString(folder.resolve("m.chr"), ":- module(m, [p/1]).\np(1).\nq :- p(_).");
    Path main = Files.writeString(folder.resolve("main.chr"), ":- use_module(m).\n?- p(_).");
    Navigation.Place declared = navigating(main, from -> from.declaration(21).orElseThrow());
    assertEquals(Optional.of(module), declared.file());
    assertEquals(new Span(21, 22), declared.span());
    assertEquals(4, navigating(main, from -> from.rename(21, "r")).size());
    assertEquals(4, navigating(module, from -> from.rename(21, "r")).size());
  }
}
