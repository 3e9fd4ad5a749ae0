package dev.aion.dsl.oz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Branch and bound against the least and greatest cost of all models. */
class OptimaTest {
  /** How the cost depends on the labelled variables. */
  enum Cost {
    /** By arithmetic, with any sign and size. */
    COMPUTED,
    /** By a propagator in the cost function. */
    PROPAGATED,
    /** It lies in a range that they move, and is not labelled. */
    BOUNDED,
    /** The same, but the ends of the range need not be solutions. */
    SPARSE
  }

  @Property(tries = 150, seed = "1994")
  void theBestCostIsFound(@ForAll Cost cost, @ForAll boolean greatest, @ForAll long seed) {
    Random random = new Random(seed);
    Formula problem =
        Formula.domains(random)
            .and(PropagatorsTest.constraint(PropagatorsTest.Kind.LINEAR, random));
    long scale =
        List.of(
                1L,
                -1L,
                100_000_000L,
                cost == Cost.PROPAGATED ? -900_000_000L : -3_000_000_000_000L)
            .get(random.nextInt(4));
    int shift = random.nextInt(9) - 6;
    String value =
        "(A - 2 * B + C + %s) * %s".formatted(Formula.numeral(shift), Formula.numeral(scale));
    String relation =
        switch (cost) {
          case COMPUTED, PROPAGATED -> "K = " + value;
          case BOUNDED -> "le(%s K) le(K %1$s + 5)".formatted(value);
          case SPARSE -> "le(%s K) le(K %1$s + 5) K mod 3 = 0".formatted(value);
        };
    LongStream costs =
        problem.models().stream()
            .map(model -> Arrays.stream(model.split("#")).mapToLong(Long::parseLong).toArray())
            .mapToLong(v -> (v[0] - 2 * v[1] + v[2] + shift) * scale)
            .flatMap(
                low ->
                    LongStream.rangeClosed(
                        low, cost == Cost.BOUNDED || cost == Cost.SPARSE ? low + 5 : low))
            .filter(each -> cost != Cost.SPARSE || each % 3 == 0);
    OptionalLong best = greatest ? costs.max() : costs.min();
    String measure =
        cost == Cost.PROPAGATED
            ? "{FdLinear [%d %d %1$d %1$d] [A B C %d] '='}"
                .formatted(scale, -2 * scale, shift)
                .replace('-', '~')
            : "K";
    String program =
        """
        case {%s proc {R} A B C K in R = A#B#C#K %s %s {Label [A B C]} end
                 fun {R} case R of A#B#C#K then %s end end}
        of solved(P) then case {P} of _#_#_#K then {Browse K} end
        else {Browse none} end"""
            .formatted(greatest ? "Maximize" : "Minimize", problem.text(), relation, measure);

    assertEquals(
        List.of(best.isEmpty() ? "none" : Formula.numeral(best.getAsLong())),
        Oz.browsed(program),
        program);
  }
}
