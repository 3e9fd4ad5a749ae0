package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.qchr.parser.PrologLibrary;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Library;
import dev.aion.solver.qchr.model.Modules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Clauses, the library and modules, compiled and interpreted. */
class PrologTest {
  /** Each line of the file is a goal and what SWI-Prolog 9.0.4 printed for it. */
  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void theLibraryAnswersAsSwiPrologDid(String interpreted) throws IOException {
    List<String[]> cases =
        Run.resource("library.txt").lines().map(line -> line.split(" ¦ ", -1)).toList();
    StringBuilder text =
        new StringBuilder(
            "?- forall(between(1, "
                + cases.size()
                + ", N), (forall(catch(t(N), error(E, _), print(E)), write(;)), nl)).\n");
    // Several predicates, since one with so many clauses would not be compiled.
    for (int at = 0; at < cases.size(); at++) {
      text.append("t(%1$d) :- t%1$d.\nt%1$d :- %2$s.\n".formatted(at + 1, cases.get(at)[0]));
    }
    List<String> lines =
        Run.of(text.toString(), "interpret", interpreted).output().lines().toList();
    for (int at = 0; at < cases.size(); at++) {
      assertEquals(cases.get(at)[1], lines.get(at), cases.get(at)[0]);
    }
  }

  @Test
  void everyPredicateOfTheLibraryIsReadAndIsInTheManual() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("aion.root"), "docs", "qchr-prolog.md"));
    Library library = PrologLibrary.INSTANCE;
    Linker linker = new Linker(new Modules(Modules.MAIN, Map.of(), Map.of(), library));
    library
        .entries()
        .forEach(
            (indicator, entry) -> {
              String name = indicator.substring(0, indicator.lastIndexOf('/'));
              assertTrue(!entry.exported() || manual.contains("`" + name + "/"), indicator);
              for (Clause clause : library.clauses(indicator)) {
                assertEquals(indicator, clause.head().indicator());
                linker.calls(
                    linker.body(clause, Modules.LIBRARY),
                    false,
                    (call, caught) ->
                        assertTrue(
                            Builtin.of(call).isPresent()
                                || library
                                    .entries()
                                    .containsKey(call.indicator().replace(Modules.IN_LIBRARY, "")),
                            call.indicator()));
              }
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void recursionIsDeepAndAnErrorNamesItsClause(String interpreted) {
    String text =
        """
        size([], 0).
        size([_|T], N) :- size(T, M), N is M+1.
        half(X, Y) :-
            Y is 1 // X.
        """;
    assertEquals(
        Map.of("N", "500000"),
        Run.of(text, "goal", "length(_L, 500000), size(_L, N)", "interpret", interpreted)
            .result("bindings"));
    assertEquals(
        "4 qchr.runtime Division by zero",
        Run.of(text, "goal", "maplist(half, [1, 0], _)", "interpret", interpreted).error());
  }

  @Test
  void anUndefinedPredicateIsAnErrorOnlyIfAGoalReachesIt() {
    Function<String, Diagnostic.Severity> severity =
        goal ->
            Run.fixture("a :- b.\nb :- gone.\nc.\n?- " + goal + ".")
                .diagnostics()
                .get(0)
                .severity();
    assertEquals(Diagnostic.Severity.ERROR, severity.apply("once(a)"));
    assertEquals(Diagnostic.Severity.WARNING, severity.apply("c"));
    assertEquals(Diagnostic.Severity.WARNING, severity.apply("catch(a, _, true)"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aGuardReadsTheStoreAndCannotLoseItsHeads(String interpreted) {
    String text =
        """
        :- chr_constraint a/1, b/1, drop/0, seen/1.
        a(X) <=> find_chr_constraint(a(X)) | seen(X).
        drop, b(_) <=> true.
        b(X) <=> dropping | seen(X).
        dropping :- drop.
        """;
    assertEquals(
        List.of("b(2)", "seen(1)"),
        Run.of(text, "goal", "a(1), b(2)", "interpret", interpreted).result("store"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"false", "true"})
  void aLoopWakesConstraintsLeavesChoicesAndOutgrowsItsIntegers(String interpreted) {
    String text =
        """
        :- chr_constraint seen/1, either/2.
        seen(X) <=> nonvar(X) | write(X).
        either(X, Y) <=> nonvar(X) | (Y = 1 ; Y = 2).
        fill([], _).
        fill([N|T], N) :- (N mod 2 =:= 0 -> M is N*N ; M is N+1), fill(T, M).
        above(a, Y) :- Y > 1, !, write(Y).
        above(_, _) :- write(none).
        again([], []).
        again([X|Xs], [Y|Ys]) :- member(Y, [X, 0]), again(Xs, Ys).
        peek(X), [X] --> [X].
        ?- seen(B), fill([65535, B, _, D], 65535), nl, write(D), nl, either(X, Y), above(X, Y), nl,
           findall(L, again([1, 2], L), Ls), write(Ls), nl, phrase(peek(P), [p, q], R), write(P-R).
        """;
    assertEquals(
        List.of("65536", "18446744073709551616", "2", "[[1,2],[1,0],[0,2],[0,0]]", "p-[p,q]"),
        Run.of(text, "interpret", interpreted).output().lines().toList());
  }

  @Test
  void aGuardThatReachesTheStoreThroughClausesSeesItsOwnConstraint() {
    String text =
        """
        :- chr_constraint a/1, b/1, seen/1.
        a(X) <=> outer(X) | seen(X).
        b(X), seen(Y) ==> length([X, Y], 2) | write(X-Y).
        outer(X) :- X > 0, \\+ \\+ inner(X).
        inner(X) :- find_chr_constraint(a(X)).
        ?- b(2), a(1), b(3).
        """;
    assertEquals("2-13-1", Run.of(text).output());
  }

  @Test
  void haltingWithAStatusEndsTheRunEvenInADirective() {
    assertEquals(
        "1 qchr.runtime The program halted with the status 3",
        Run.of(":- catch(halt(3), _, true).\n?- true.").error());
  }

  @Test
  void solutionsAreListedUpToTheNumberAskedFor() {
    String text = ":- chr_constraint c/1. ?- member(X, [1, 2, 3]), c(X).";
    assertEquals(3, ((List<?>) Run.of(text, "solutions", "0").result("solutions")).size());
    Run two = Run.of(text, "solutions", "2");
    assertEquals(
        "[{bindings={X=1}, store=[c(1)]}, {bindings={X=2}, store=[c(2)]}]",
        two.result("solutions").toString());
    assertEquals(false, two.result("complete"));
  }

  @Test
  void modulesKeepTheirOwnNamesAndShareTheirExports(@TempDir Path folder)
      throws IOException, UsageException {
    Files.writeString(
        folder.resolve("order.pl"),
        """
        :- module(order, [op(700, xfx, below), (below)/2, twice/1, tags/1]).
        :- meta_predicate twice(0).
        :- chr_constraint (below)/2.
        X below Y, Y below X <=> X = Y.
        twice(G) :- G, G.
        tags(L) :- findall(T, tag(T), L), maplist(tag, L).
        tag(inner).
        """);
    Files.writeString(folder.resolve("tags.pl"), "tag(outer).\n:- write(loaded).");
    Path main =
        Files.writeString(
            folder.resolve("main.chr"),
            """
        :- use_module(order).
        :- include(tags).
        ?- A below B, B below A, A = 1, 1 below 2, tags(L), twice((tag(T), write(T))), G = tag(U), order:G.
        """);
    Language.Prepared prepared =
        Run.QCHR.prepare(Source.read(main.toString()), Map.of(), Cancellation.NEVER);
    assertEquals(List.of(), prepared.diagnostics());
    Run run = Run.of(prepared.program().orElseThrow(), Duration.ofSeconds(60));
    assertEquals("loadedouterouter", run.output());
    assertEquals(List.of("1 below 2"), run.result("store"));
    assertEquals(
        "{A=1, B=1, L=[inner], T=outer, G=tag(inner), U=inner}", run.result("bindings").toString());
  }

  @Test
  void aFileForChrPlusPlusIsNamedAsOne() {
    List<Diagnostic> found =
        Run.fixture("<chr name=\"Nim\">\n  done @ heap(0) <=> success();;\n</chr>\n").diagnostics();
    assertEquals(1, found.size(), found::toString);
    assertTrue(found.get(0).message().startsWith("This is CHR++"), found::toString);
  }

  @Test
  void aHalfTypedFileIsNotFormatted() {
    assertEquals(Optional.empty(), Run.QCHR.format(new Source("m", "a:-b c.")).text());
  }
}
