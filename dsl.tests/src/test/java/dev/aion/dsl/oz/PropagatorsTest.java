package dev.aion.dsl.oz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each propagator against brute force: told, and asked in a guard. Variables may repeat. */
class PropagatorsTest {
  /** The kinds of propagator. */
  enum Kind {
    LINEAR,
    AT_MOST,
    TIMES,
    DISTINCT,
    ELEMENT,
    DISJOINT
  }

  private record Term(String text, ToLongFunction<int[]> value) {
    static Term any(Random random, boolean anySize) {
      int at = random.nextInt(4);
      int number =
          anySize && random.nextBoolean()
              ? Formula.outside(random)
              : random.nextInt(Formula.VALUES);
      return at == 3
          ? new Term(Formula.numeral(number), v -> number)
          : new Term(Formula.NAMES.get(at), v -> v[at]);
    }

    long in(int[] values) {
      return value.applyAsLong(values);
    }

    @Override
    public String toString() {
      return text;
    }
  }

  static Formula constraint(Kind kind, Random random) {
    Term x = Term.any(random, kind != Kind.AT_MOST);
    Term y = Term.any(random, kind != Kind.AT_MOST);
    Term z = Term.any(random, kind != Kind.AT_MOST);
    Term w = Term.any(random, kind != Kind.AT_MOST);
    int[] c = random.ints(3, -3, 4).toArray();
    String lists = "[%d %d %d]".formatted(c[0], c[1], c[2]).replace('-', '~');
    String terms = "[%s %s %s]".formatted(x, y, z);
    int relation = random.nextInt(6);
    String symbol = List.of("'='", "'\\='", "'<'", "'=<'", "'>'", "'>='").get(relation);
    return switch (kind) {
      case LINEAR ->
          new Formula(
              "{FdLinear %s %s %s %s}".formatted(lists, terms, symbol, w),
              v -> relates(relation, c[0] * x.in(v) + c[1] * y.in(v) + c[2] * z.in(v) - w.in(v)));
      case AT_MOST -> new Formula(x + " =<' " + y, v -> x.in(v) <= y.in(v));
      case TIMES ->
          new Formula("{FdTimes %s %s %s}".formatted(x, y, z), v -> x.in(v) * y.in(v) == z.in(v));
      case DISTINCT ->
          new Formula(
              "{FdDistinctOffset %s %s}".formatted(terms, lists),
              v ->
                  LongStream.of(x.in(v) + c[0], y.in(v) + c[1], z.in(v) + c[2]).distinct().count()
                      == 3);
      case DISJOINT ->
          new Formula(
              "{FdDisjoint %s %d %s %d %s}".formatted(x, c[0], y, c[1], z).replace('-', '~'),
              v ->
                  z.in(v) == 0 && x.in(v) + c[0] <= y.in(v)
                      || z.in(v) == 1 && y.in(v) + c[1] <= x.in(v));
      case ELEMENT ->
          new Formula(
              "{FdElement %s [%s %s] %s}".formatted(w, x, y, z),
              v -> w.in(v) == 1 && x.in(v) == z.in(v) || w.in(v) == 2 && y.in(v) == z.in(v));
    };
  }

  private static boolean relates(int relation, long d) {
    return List.of(d == 0, d != 0, d < 0, d <= 0, d > 0, d >= 0).get(relation);
  }

  @Property(tries = 300, seed = "1994")
  void searchFindsExactlyTheModels(@ForAll Kind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Formula domains = Formula.domains(random);
    Formula told = constraint(kind, random);
    if (random.nextInt(4) == 0) {
      told = told.and(new Formula("A = B", v -> v[0] == v[1]));
    }

    assertEquals(domains.and(told).models(), told.solutions(domains, true), told.text());
  }

  @Property(tries = 300, seed = "1994")
  void aGuardIsDecidedRightlyAndAtTheLatestByTheValues(@ForAll Kind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Formula domains = Formula.domains(random);
    Formula asked = constraint(kind, random);
    Formula negation =
        new Formula("if " + asked.text() + " then false else true fi", asked.holds().negate());
    Formula affirmation = new Formula("if " + asked.text() + " then true fi", asked.holds());
    Formula formula = random.nextBoolean() ? negation : affirmation;

    assertEquals(domains.and(formula).models(), formula.solutions(domains, true), formula.text());
  }

  /** The domains are so wide that no bound moves, and only the divisor can decide. */
  @Property(tries = 60, seed = "1994")
  void aCommonDivisorDecidesASumWithoutSearch(@ForAll long seed) {
    Random random = new Random(seed);
    int divisor = 2 + random.nextInt(5);
    int total = random.nextInt(20);
    int fixed = random.nextInt(9);
    String sum =
        "{FdLinear [%d %d ~%d ~%d 1] [A B C D E] '=' %d} E = %d"
            .formatted(2 * divisor, 3 * divisor, 2 * divisor, 3 * divisor, total, fixed);

    assertEquals(
        List.of((total - fixed) % divisor == 0 ? "open" : "failed"),
        Oz.browsed(
            "case {Solve proc {_} A B C D E in {FdAllIn [A B C D E] 0 999} %s end} of failed then {Browse failed} else {Browse open} end"
                .formatted(sum)),
        sum);
  }
}
