package dev.aion.dsl.msvl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.msvl.smt.Backend;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** One state's constraints against brute force, with every solver. */
class RandomConstraintsTest {
  private static final int NIL = -9;

  /** A term over the cells of {@code t[3]} and then {@code i}. */
  private record Index(String text, ToIntFunction<int[]> value) {
    static Index nested(Random random, int depth) {
      if (depth == 0) {
        return new Index("i", v -> v[3]);
      }
      Index inner = nested(random, depth - 1);
      int shift = random.nextInt(4) == 0 ? 1 : 0;
      return new Index(
          "t[" + inner.text + (shift == 0 ? "]" : " - 1]"),
          v -> {
            int at = inner.value.applyAsInt(v) - shift;
            return at < 0 ? NIL : v[at];
          });
    }
  }

  private static String solver(Random random) {
    return Backend.NAMES.get(random.nextInt(Backend.NAMES.size()));
  }

  @Property(tries = 15, seed = "20140", shrinking = ShrinkingMode.OFF)
  void nestedIndicesSelectTheirCells(@ForAll long seed) {
    Random random = new Random(seed);
    Index term = Index.nested(random, 1 + random.nextInt(5));
    int wanted = random.nextInt(3);
    List<String> expected = new ArrayList<>();
    for (int code = 0; code < 81; code++) {
      int[] v = {code % 3, code / 3 % 3, code / 9 % 3, code / 27};
      if (term.value.applyAsInt(v) == wanted) {
        expected.add("i=%d t[0]=%d t[1]=%d t[2]=%d".formatted(v[3], v[0], v[1], v[2]));
      }
    }
    String program =
        "int t[3] and forall k in 0..2: { t[k] in [0, 2] } and i in [0, 2] and %s = %d and empty"
            .formatted(term.text, wanted);

    assertEquals(
        expected.stream().sorted().toList(), Msvl.sorted(program, solver(random)), program);
  }

  @Property(tries = 20, seed = "20140", shrinking = ShrinkingMode.OFF)
  void aScriptGrowsLinearlyWithTheDepthOfItsIndices(@ForAll long seed) {
    Random random = new Random(seed);
    String level =
        List.of("t[%s]", "t[%s + 1]", "m[%s, i]", "m[i, %s]", "t[(if (%s > 0) then i else 0)]")
            .get(random.nextInt(5));
    int depth = 2 + random.nextInt(2);

    int shallow = script(level, depth).length();
    int deep = script(level, 2 * depth).length();

    assertTrue(deep < 2.2 * shallow, level + " takes " + shallow + " and then " + deep);
  }

  private static String script(String level, int depth) {
    String term = "i";
    for (int at = 0; at < depth; at++) {
      term = level.formatted(term);
    }
    return Msvl.of("int t[4], m[3, 3] and " + term + " = i and empty").shown("smtlib").text();
  }

  @Property(tries = 45, seed = "20140", shrinking = ShrinkingMode.OFF)
  void theModelsAreThoseThatFitIn64Bits(@ForAll long seed) {
    Random random = new Random(seed);
    long factor =
        (random.nextBoolean() ? 1 : -1)
            * (Long.MAX_VALUE / (1 + random.nextInt(4)) - random.nextInt(2));
    int low = -random.nextInt(7);
    int high = random.nextInt(7);
    boolean greatest = random.nextInt(3) == 0;
    List<String> expected = new ArrayList<>();
    for (int x = high; x >= low && !(greatest && expected.size() == 1); x--) {
      BigInteger y = BigInteger.valueOf(factor).multiply(BigInteger.valueOf(x));
      if (y.bitLength() < Long.SIZE) {
        expected.add((greatest ? "max=" + x + " " : "") + "x=" + x + " y=" + y);
      }
    }
    String program =
        "%d <= x <= %d and y = %d * x and %s"
            .formatted(low, high, factor, greatest ? "max <== x and empty" : "empty");

    assertEquals(
        expected.stream().sorted().toList(), Msvl.sorted(program, solver(random)), program);
  }
}
