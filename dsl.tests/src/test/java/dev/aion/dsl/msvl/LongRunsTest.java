package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.msvl.generator.JavaRegions;
import dev.aion.dsl.msvl.lowering.Dialect;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Outcome;
import dev.aion.solver.msvl.compiled.Region;
import dev.aion.solver.msvl.compiled.RegionCompiler;
import dev.aion.solver.msvl.compiled.Stepper;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.runtime.FunctionCalls;
import dev.aion.solver.msvl.runtime.Models;
import dev.aion.solver.msvl.smt.Backend;
import dev.aion.solver.msvl.smt.Oracle;
import dev.aion.solver.msvl.verification.Judgement;
import dev.aion.solver.msvl.verification.Verifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiled states give what reducing them gives. */
class LongRunsTest {
  private static final List<String> CELLS = List.of("x", "y", "z", "t[0]", "t[x]", "t[n % 3]");

  private static String cell(Random random) {
    return CELLS.get(random.nextInt(CELLS.size()));
  }

  private static final String LOOP =
      """
      </ define p: x = 1; define q: t[1] > y; alw(p -> som(q)) or (len(2) and !q)# />
      </ define p: z = 2; som(alw(p)) or alw(p -> next(!p)) />
      function put(int a[], int i, int v) { int w[2] and frame(w) and (w[i %% 2] := v; a[i] := w[i %% 2]) }
      function down(int k) { if (k > 0) { y := (y + k) %% 3; down(k - 1) } else { skip } }
      function least(int a, int b, int RValue) { if (a < b) { RValue <== a and empty } else { RValue <== b and empty } }
      function gcd(int a, int b, int RValue) { RValue <== (if (b = 0) then a else gcd(b, a %% b)) and empty }
      function half(int k, int RValue) {
        int left and frame(left) and (
          left <== k and RValue <== 0 and empty;
          while (left > 1) { left := left - 2 and RValue := RValue + 1 })
      }
      frame(n, x, y, z, t) and (
        int t[3] <== [0, 1, 2], n <== 0, x <== 0, y <== 1, z <== 2 and skip;
        while (%s) { %s; skip; n := (n + 1) %% %d })""";

  /** Compiles almost at once. */
  private static final class Eager implements RegionCompiler {
    @Override
    public Supplier<Stepper> compile(Region region, boolean judged, Cancellation cancellation) {
      return new JavaRegions().compile(region, judged, cancellation);
    }

    @Override
    public long patience() {
      return 12;
    }
  }

  private static String body(Random random, int depth, boolean chooses) {
    String value = "(" + cell(random) + " + n / " + (1 + random.nextInt(9)) + ") % 3";
    Supplier<String> inner = () -> body(random, depth - 1, chooses);
    return switch (random.nextInt(depth == 0 ? 10 : chooses ? 26 : 20)) {
      case 0, 1 -> cell(random) + " := " + value;
      case 2 -> "(skip; " + cell(random) + " <== n % 3 and skip)";
      case 3 -> "(u <== " + value + " and " + cell(random) + " := u)";
      case 4 -> "put(t, " + cell(random) + ", " + value + ")";
      case 5 -> "down(" + cell(random) + ")";
      case 6 -> cell(random) + " := (half(n + x) + least(least(y, n), gcd(n, z))) % 3";
      case 7 -> "(exists e: { " + cell(random) + " := e and e <== " + value + " and e >= 0 })";
      case 8 -> "(t[x] := t[y] and t[y] := t[x])";
      case 9 ->
          "(skip and next(u <== prev(x) + (0 - n) / 7 + 1 / (n - "
              + (30 + random.nextInt(50))
              + ")))";
      case 10, 11, 12, 13 ->
          "if (" + value + " > 0) then { " + inner.get() + " } else { " + inner.get() + " }";
      case 14, 15, 16 -> "(" + inner.get() + "; " + inner.get() + ")";
      case 17 -> "(" + cell(random) + " <== " + value + " and skip)";
      case 18, 19 -> "(" + inner.get() + " || " + inner.get() + ")";
      case 20 -> "(" + value + " > 0 and " + inner.get() + " or skip)";
      case 21 -> "(skip; u <== 1; " + inner.get() + ")";
      default -> "(" + inner.get() + " or " + inner.get() + ")";
    };
  }

  @Property(tries = 120, seed = "7", shrinking = ShrinkingMode.OFF)
  void aCompiledRunEndsAsAReducedOneDoes(@ForAll long seed) {
    compare(new Random(seed), false, LongRunsTest::firstModel);
  }

  @Property(tries = 60, seed = "8", shrinking = ShrinkingMode.OFF)
  void aCompiledVerificationFindsWhatAReducedOneDoes(@ForAll long seed) {
    compare(new Random(seed), true, LongRunsTest::verification);
  }

  private static void compare(
      Random random, boolean chooses, BiFunction<Machine, FunctionCalls, Object> work) {
    String text =
        LOOP.formatted(
            !chooses ? "n < 39" : random.nextBoolean() ? "true" : "n < 5",
            body(random, 3, chooses),
            chooses ? 6 : 40);
    Dialect dialect = random.nextInt(3) == 0 ? Dialect.COMPILER : Dialect.PAPER;
    Model model = Msvl.compiled(text, dialect);
    List<Object> results = new ArrayList<>();
    long compiled = 0;
    for (RegionCompiler compiler : List.of(RegionCompiler.NONE, new Eager())) {
      try (Backend backend =
          Backend.named("embedded", Duration.ofSeconds(60), Cancellation.NEVER)) {
        Machine machine = new Machine(model, new Oracle(backend), 100_000, Cancellation.NEVER);
        FunctionCalls functions = new FunctionCalls(machine, compiler);
        try {
          results.add(work.apply(machine, functions));
        } catch (Fault fault) {
          results.add(fault.getMessage());
        }
        compiled = functions.accelerator.states();
      }
    }
    assertEquals(results.get(0), results.get(1), dialect + "\n" + text);
    Statistics.label("compiled")
        .collect(compiled > 20)
        .coverage(checker -> checker.check(true).percentage(share -> share > 25));
  }

  private static Object firstModel(Machine machine, FunctionCalls functions) {
    int capacity = machine.capacity;
    // States that are to be listed are never compiled, so the search is made to list none.
    machine.capacity = 0;
    Models search = new Models(machine, functions, false, unprinted -> {});
    machine.capacity = capacity;
    return search
        .next()
        .<Object>map(
            model -> {
              State last = model.last().orElseThrow();
              return List.of(
                  model.stateCount(),
                  last.bindings(),
                  last.monitor.accepts(0, last.truths),
                  last.monitor.accepts(1, last.truths));
            })
        .orElseGet(() -> search.failure().state());
  }

  private static Object verification(Machine machine, FunctionCalls functions) {
    Verifier verifier = new Verifier(machine, functions, refuted -> {});
    verifier.run();
    return List.of(
        verifier.hasModel(), verifier.judgements().stream().map(Judgement::holds).toList());
  }

  @Test
  void aLongRunIsCompiledAndAShortOneIsNot() {
    String sum =
        "</ define p: s >= i; alw(p) /> frame(i, s) and (i <== 0 and s <== 0 and empty; while (i < %d) { i := i + 1 and s := s + i + 1 })";
    Outcome lengthy = Msvl.run(sum.formatted(5_000_000));
    assertEquals(
        Map.of("i", 5_000_000L, "s", 12_500_002_500_000L), lengthy.answer().result().get("final"));
    assertEquals(true, Msvl.properties(lengthy).get(0).get("holds"));
    assertTrue((Long) lengthy.answer().statistics().get("compiledStates") > 4_000_000);
    assertFalse(Msvl.run(sum.formatted(5_000)).answer().statistics().containsKey("compiledStates"));
  }

  @Test
  void aFaultWithinACompiledLoopLeavesTheStateBeforeIt() {
    Outcome outcome =
        Msvl.run(
            """
            frame(i, t, one) and (int t[2] <== [0, 0], one[1] <== [0] and i <== 0 and empty;
              while (true) { one[i - i] := one[0] + 2; i := i + 1 and t[i / 100000] := i })""");
    assertEquals(
        Map.of("i", 200_000L, "t[0]", 99_999L, "t[1]", 199_999L, "one[0]", 400_000L),
        outcome.answer().result().get("final"));
    assertEquals("msvl.out-of-bounds", outcome.diagnostics().get(0).code());
  }

  /** Long stretches of cells are framed at once, whether they have values or not. */
  @ParameterizedTest
  @ValueSource(strings = {"paper", "compiler"})
  void aLongArrayKeepsWhatNothingAssigns(String dialect) {
    Map<String, Long> expected = new HashMap<>(Map.of("i", 300L));
    for (long cell = 0; cell < (dialect.equals("paper") ? 150 : 200); cell++) {
      expected.put("t[" + cell + "]", cell < 150 ? cell : 0);
    }
    for (long round = 0; round < 300; round++) {
      expected.merge("t[" + round * round % 150 + "]", round, Long::sum);
    }
    String text =
        """
        frame(i, t) and (int t[200] and forall k in 0..149: { t[k] <== k } and i <== 0 and empty;
          while (i < 300) { t[i * i % 150] := t[i * i % 150] + i and i := i + 1 })""";
    assertEquals(expected, Msvl.run(text, "dialect", dialect).answer().result().get("final"));
  }
}
