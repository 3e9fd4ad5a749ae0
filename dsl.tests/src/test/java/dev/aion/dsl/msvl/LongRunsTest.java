package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.solver.Outcome;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** States that repeat a known reduction give what reducing them afresh gives. */
class LongRunsTest {
  private static final List<String> CELLS = List.of("x", "y", "z", "t[0]", "t[x]", "t[n % 3]");

  private static String cell(Random random) {
    return CELLS.get(random.nextInt(CELLS.size()));
  }

  private static String body(Random random, int depth) {
    String value = "(" + cell(random) + " + n / " + (1 + random.nextInt(9)) + ") % 3";
    return switch (random.nextInt(depth == 0 ? 4 : 9)) {
      case 0, 1 -> cell(random) + " := " + value;
      case 2 -> "(" + cell(random) + " <== " + value + " and skip)";
      case 3 -> "skip";
      case 4, 5, 6 ->
          "if ("
              + value
              + " > 0) then { "
              + body(random, depth - 1)
              + " } else { "
              + body(random, depth - 1)
              + " }";
      case 7 -> "(" + body(random, depth - 1) + "; skip; " + body(random, depth - 1) + ")";
      default -> "(" + body(random, depth - 1) + " || " + body(random, depth - 1) + ")";
    };
  }

  @Property(tries = 150, seed = "7", shrinking = ShrinkingMode.OFF)
  void aLoopIsTheSameWithAStatementThatRulesShortcutsOut(@ForAll long seed) {
    String loop =
        """
        frame(n, x, y, z, t) and alw(%s) and while (n < 70) { n := n + 1 } and (
          int t[3] <== [0, 1, 2], n <== 0, x <== 0, y <== 1, z <== 2 and skip;
          while (n < 60) { %s; skip }; halt(n = 70))""";
    String body = body(new Random(seed), 2);
    Outcome quick = Msvl.run(loop.formatted("true", body), "models", "3");
    Outcome slow = Msvl.run(loop.formatted("output()", body), "models", "3");
    assertEquals(Msvl.models(slow), Msvl.models(quick), body);
    assertEquals(slow.answer().text(), quick.answer().text(), body);
  }
}
