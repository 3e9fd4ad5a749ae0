package dev.aion.dsl.oz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Bounds on both sides of the ends of a long, against plain comparison. */
class LargeBoundsTest {
  private static BigInteger number(Random random) {
    BigInteger size = BigInteger.ONE.shiftLeft(List.of(0, 62, 62, 63, 80).get(random.nextInt(5)));
    return (random.nextBoolean() ? size : size.negate())
        .add(BigInteger.valueOf(random.nextInt(5) - 2));
  }

  private static List<String> browsed(String program, Object... numbers) {
    return Oz.browsed(program.formatted(numbers).replace('-', '~'));
  }

  @Property(seed = "62", tries = 150)
  void boundsOfAnySizeAreExact(@ForAll Random random) {
    BigInteger low = number(random);
    BigInteger high =
        random.nextBoolean() ? number(random) : low.add(BigInteger.valueOf(random.nextInt(3) - 1));
    BigInteger probe = number(random);
    if (low.compareTo(high) > 0) {
      assertEquals(
          List.of("failed"),
          browsed("{Browse {Solve proc {X} Y in le(%d X) le(Y %d) le(X Y) end}}", low, high));
      return;
    }
    String domain = low.equals(high) ? low.toString() : "_{" + low + ".." + high + "}";
    boolean inside = low.compareTo(probe) <= 0 && probe.compareTo(high) <= 0;
    assertEquals(
        List.of(
            (domain + "#yes#no#" + (inside ? "yes" : "no") + "#" + low + "#" + high)
                .replace('-', '~')),
        browsed(
            """
            proc {Query X} Y in le(%d X) le(Y %d) le(X Y) end
            proc {Plain X} le(%1$d X) le(X %2$d) end
            fun {Value Result} case Result of solved(P) then {P} end end
            local X = {Query} in
              {Browse X # if le(X %2$d) then yes else no fi # if le(%2$d + 1 X) then yes else no fi
                # case {Solve proc {Z} {Plain Z} Z = %d end} of failed then no else yes end
                # {Value {Minimize Plain fun {Z} Z end}} # {Value {Maximize Plain fun {Z} Z end}}}
            end""",
            low, high, probe));
  }
}
