package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.aion.dsl.Program;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Control;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import dev.aion.solver.spacetime.runtime.Clock;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corners of the semantics, Java in a model, and a model in Java. */
class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      2 # par when w |= 1 then space readwrite w.inc() end end || readwrite w.inc() end; pause; show(w)
      6 # par space readwrite w.inc() end <> space w <- 5 end end; pause; show(w)
      0 1 2 # par flow space nothing end; show(pre x); readwrite x.inc() end <> pause; pause end
      3 # par flow space nothing end; readwrite x.inc() end <> pause end; y <- 1; readwrite x.inc(); show(x)
      b # single_time ES c = false; when c then show("a") else show("b") end
      unknown false true # show(unknown and true); show(unknown and false); show(unknown or not false)
      top unknown # single_space L<String> l = "a"; single_space L<String> m = "b"; single_space L<String> n = m; n <- l; show(n); show(l |= m)
      3 top bot # single_space LMin m = 7; m <- 3; show(m); x <- top; readwrite x.inc(); show(x); single_time LMax b; show(b)
      true false # show(1 |< x); show(x |< y)
      3 0 # single_space StackLR q; universe with q in space w <- 3 end; pause; show(w) end; show(w)
      1 1 # single_time LMax t = 0; universe readwrite t.inc(); show(t); pause; readwrite t.inc(); show(t) end
      «0»" # show("«0»\\"")
      """)
  void aProcessPrints(String expected, String body) {
    assertEquals(expected, Spacetime.printed(body));
  }

  @ParameterizedTest
  @CsvSource({"0, 4 4 4 4", "1, 1 2 4 4"})
  void aCycleOfDifferentPathsIsOrderedForEach(int side, String values) {
    assertEquals(
        values,
        Spacetime.printed(
            """
        single_space LMax a = 1; single_space LMax b = 2; w <- %d;
        par when w |= 1 then y <- b else a <- x end || b <- a || x <- y || y <- 4 end;
        show(a); show(b); show(x); show(y)"""
                .formatted(side)));
  }

  @Test
  void aUsersLatticeIsToldComparedAndRestored() {
    assertEquals(
        "1 3 yes 5",
        Spacetime.printed(
            Spacetime.file(
                    """
        package some.where;
        import java.util.List;
        class Bits implements Lattice<Bits>, Restorable<Integer> {
          int bits;
          Bits() {}
          Bits(int bits) { this.bits = bits; }
          @Override public void join(Bits other) { bits |= other.bits; }
          public Truth entails(Bits o) { return (o.bits & ~bits) == 0 ? Truth.TRUE : (bits & ~o.bits) == 0 ? Truth.FALSE : Truth.UNKNOWN; }
          public Bits copy() { return new Bits(bits); }
          public Integer save() { return List.of(bits, (int) '}').get(0); }
          public void restore(Integer saved) { bits = saved; }
        }
        class Main {
          public proc main = par space set <- 2 end; space set <- 4 end || run watch() end;
          world_line Bits set = 1;
          flow watch = System.out.println(set.bits); when set |= 2 then System.out.println("yes") end end
        }""")
                .program(Map.of()),
            Map.of()));
  }

  @Test
  void aHostStopsAndResumesTheGeneratedJava() throws Exception {
    String java =
        Spacetime.file(
                """
        public class Counting {
          public single_space LMax seen = 0;
          public proc count = single_space StackLR q;
            universe with q in space nothing end; space nothing end; loop readwrite seen.inc(); stop end end
          end
        }""")
            .shown("java")
            .text();
    JavaSource host =
        new JavaSource("Host")
            .add(
                """
        import dev.aion.solver.spacetime.runtime.SpaceMachine;
        public class Host {
          public static String run() {
            CompiledStrategy.Counting counting = new CompiledStrategy.Counting();
            SpaceMachine machine = new SpaceMachine(CompiledStrategy.process(counting), new dev.aion.solver.spacetime.queue.StackLR());
            String seen = "";
            while (machine.execute()) { seen += counting.seen; }
            return seen + machine.execute();
          }
        }""");
    JavaCompiler.Compilation compiled =
        new JavaCompiler(Clock.class.getClassLoader())
            .compile(
                List.of(new JavaSource("CompiledStrategy").add(java), host), Cancellation.NEVER);
    assertEquals(
        "123false",
        compiled.classes().orElseThrow().load("Host", Object.class).getMethod("run").invoke(null));
  }

  @Test
  void anImportHidesTheLibrarysClass() {
    assertEquals(
        "true",
        Spacetime.printed(
            Spacetime.file(
                    """
        import org.chocosolver.solver.Solver;
        class Strategy {
          public proc p = System.out.println(solved())
          boolean solved() { Solver own = new Model().getSolver(); return own != null; }
        }""")
                .program(Map.of()),
            Map.of()));
  }

  @Test
  void anExceptionIsAtItsLine() {
    Outcome outcome =
        Spacetime.run(
            Spacetime.process("nothing;\n show(Math.floorDiv(1, 0))").program(Map.of()),
            Map.of("process", "Main.main"),
            new Control(RunListener.SILENT));
    assertEquals(
        "spacetime.exception 3",
        outcome.diagnostics().get(0).code() + " " + outcome.diagnostics().get(0).location().line());
  }

  @Test
  void anEndlessUniverseIsStopped() {
    Program program = Spacetime.process("universe flow nothing end end").program(Map.of());
    Control control = new Control(RunListener.SILENT);
    CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS)
        .execute(() -> control.stop(Stop.TIME));
    assertThrows(
        StoppedException.class, () -> program.run(Map.of("process", "Main.main"), control));
  }

  @Test
  void severalEntriesNeedAChoice() {
    Program program =
        Spacetime.file("class A { public proc p = nothing public proc q = nothing }")
            .program(Map.of());
    assertEquals(
        "Choose one with --process: A.p, A.q",
        assertThrows(
                UsageException.class, () -> program.run(Map.of(), new Control(RunListener.SILENT)))
            .getMessage());
  }

  @Test
  void formattingLaysProcessesOutAndMovesJavaAsAWhole() {
    assertEquals(
        """
        class A {
          public proc p =
            when x |= 1 then
              run q(a, b)
            end
          end
          int f(int a) {
             return a+1;
          }
        }
        """,
        Spacetime.file(
                "class A{\npublic proc p=\nwhen x|=1 then\nrun q( a,b )\nend\nend\nint f(int a){\n   return a+1;\n}\n}")
            .formatted()
            .text());
  }
}
