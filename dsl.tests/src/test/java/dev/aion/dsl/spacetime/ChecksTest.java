package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Source;
import dev.aion.solver.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused, and what only looks as though it should be. */
class ChecksTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      unknown-class # module Ghost g = new Ghost()
      duplicate-name # par single_time ES e || single_time ES e end
      duplicate-name # single_time ES x
      unknown-name # z <- 1; single_space LMax z
      unknown-process # run ghost()
      unknown-name # module K k = new K(x); k.ghost <- 1
      unknown-process # module K k = new K(x); run k.ghost()
      not-a-module # run x.inc()
      misplaced-pre # pre x <- 7
      misplaced-pre # single_time ES e; show(pre e)
      misplaced-pre # module K k = new K(x); show(pre k)
      module-initialiser # module K k = build()
      module-initialiser # module K k
      ref-argument # module K k = new K(new LMax(3))
      ref-argument # module K k = new K(w)
      argument-count # module K k = new K(x, y)
      syntax # LMax z = bot
      wrong-access # when write x |= 4 then prune end
      wrong-access # read x <- 1
      wrong-access # write Math.abs(1)
      call-in-condition # when x |= new LMax(4) then prune end
      instantaneous-loop # loop when x |= 4 then pause end end
      space-delays # space w <- 1; pause end
      space-branches # space when x |= 4 then prune end end
      space-writes # module K k = new K(x); space run k.set() end
      recursion # pause; run main()
      recursion # module IDS ids = new IDS(); run ids.search(main)
      mixed-par # par pause || pause <> pause end
      bad-value # x <- 2147483648
      java # x <- "text"
      java # world_line String s = "text"
      missing-annotation # x.inc()
      two-readwrites # par readwrite x.inc() || readwrite x.inc() end
      two-readwrites # module K a = new K(x); module K b = new K(x); par run a.up() || run b.up() end
      two-readwrites # par space readwrite w.inc() end <> space nothing end; space readwrite w.inc() end end
      two-readwrites # loop readwrite x.inc(); pause; readwrite x.inc() end
      causality # y <- x; x <- 9
      causality # x <- x
      causality # par x <- y || y <- x end
      causality # when x |= 4 then prune end; x <- 9
      causality # when x |= y then y <- 1 end
      causality # when not x |= y then x <- 1 end
      causality # when x == y then x <- 1 end
      causality # module K k = new K(x); show(x); run k.set()
      causality # space show(w); w <- 1 end
      causality # par single_time LMax t = x; pause; y <- t || pause; x <- y end
      causality # par universe x <- y end || y <- x end
      """)
  void aMistakeHasItsCode(String code, String body) {
    assertEquals(code, Spacetime.codes(Spacetime.process(body)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "when x |= y then x <- 1 else y <- 1 end",
        "when not x |= y then y <- 1 else x <- 1 end",
        "when w |= 1 then x <- y else y <- x end",
        "y <- pre x; x <- 9",
        "par pause; x <- y || pause; pause; y <- x end",
        "par loop x <- y; pause; pause end || loop pause; y <- x; pause end end",
        "loop single_space LMax z = 0; readwrite z.inc(); pause; readwrite z.inc() end",
        "par space readwrite w.inc() end; space nothing end <> space nothing end; space readwrite w.inc() end end",
        "loop par pause || nothing end end"
      })
  void aCausalProcessIsAccepted(String body) {
    assertEquals("", Spacetime.codes(Spacetime.process(body)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      duplicate-name # world_line LMax n; single_time ES n;
      duplicate-name # public proc go = pause public proc go = stop
      field-initialiser # ref single_space LMax r; single_space LMax c = new LMax(r); A(LMax r) {}
      ref-field # ref world_line LMax r = bot; A(LMax r) {}
      ref-constructor # ref world_line LMax r; A(LMax r) {} A() {}
      ref-constructor # ref world_line LMax r;
      ref-constructor # ref world_line LMax r; A(LMax other) {}
      ref-constructor # ref world_line LMax r; A(ES r) {}
      module-initialiser # single_time ES e; module FailNode f;
      recursion # module A a = new A(); public proc p = nothing
      """)
  void aMistakeInAClassHasItsCode(String code, String members) {
    assertEquals(code, Spacetime.codes(Spacetime.file("class A { " + members + " }")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      unknown-name # ghost <- 1
      unknown-process # run ghost(main)
      unknown-class # module Ghost g = new Ghost(); run g.go()
      not-a-module # run x.inc()
      misplaced-pre # pre x <- 7
      call-in-condition # when x |= new LMax(4) then prune end
      """)
  void aMistakeIsReportedBesideASyntaxError(String code, String body) {
    assertEquals(
        "syntax " + code,
        Spacetime.codes(Spacetime.process("\n y <- ) 1;\n " + body + ";\n nothing")));
  }

  @Test
  void aDamagedImportMakesNoNameUnknown() {
    assertEquals(
        "syntax",
        Spacetime.codes(
            Spacetime.file(
                "import static java.lang.Math.*\nclass A {\n public proc p = abs(PI) end\n}")));
  }

  @Test
  void aCycleShowsEachAccess() {
    Diagnostic cycle = Spacetime.process("par\n x <- y\n || y <- x end").diagnostics().get(0);
    assertEquals(
        List.of(
            "3 `x <- y` writes `x`",
            "4 `y <- x` reads `x`",
            "4 `y <- x` writes `y`",
            "3 `x <- y` reads `y`"),
        cycle.related().stream()
            .map(each -> each.location().line() + " " + each.message().split(":")[0])
            .toList());
    assertTrue(cycle.message().contains("`pause`"), cycle.message());
  }

  @Test
  void javasErrorsAreAtTheModelsOwnColumns() {
    Spacetime.file(
            """
        class A { int f() { return ghost; } }
        //                         ^^^^^ error spacetime.java
        """)
        .check();
  }

  @Test
  void manyConditionalsAreCheckedWithoutListingTheirPaths() {
    String arms =
        IntStream.range(0, 60)
            .mapToObj(
                at ->
                    "loop when x |= "
                        + at
                        + " then y <- 1; pause else space w <- 2 end end; pause end")
            .collect(Collectors.joining(" || "));
    assertEquals("", Spacetime.codes(Spacetime.process("par " + arms + " end")));
  }

  @Test
  void anExponentialInliningIsRefused() {
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(at -> "public proc p%d = run p%d(); run p%2$d() end ".formatted(at, at + 1))
            .collect(Collectors.joining());
    assertEquals(
        "too-complex",
        Spacetime.codes(Spacetime.file("class A { " + doubling + "proc p40 = nothing }")));
  }

  @Test
  void theLibraryIsCleanAndFormatted() {
    for (Source source : Languages.byId("spacetime").orElseThrow().library()) {
      Fixture library = Spacetime.file(source.text());
      assertEquals(List.of(), library.diagnostics());
      assertEquals(library, library.formatted());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      world_line VarStore d = new VarStore(new IntVar[]{x}); # which can be called here
      single_space int[] a = {1}; # which can be called here
      proc p { nothing } # without braces
      proc p(proc q) = /* body */ { nothing } # without braces
      proc p = loop { pause } # found `{`
      """)
  void theAdviceOnABraceFitsItsPlace(String member, String ending) {
    String message = Spacetime.file("class A { " + member + " }").diagnostics().get(0).message();

    assertTrue(message.endsWith(ending), message);
  }
}
