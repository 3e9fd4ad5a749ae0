package dev.aion.solver.oz.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Domains against sets, on both sides of the border between their two forms. */
class DomainTest {
  private static Domain any(Random random, TreeSet<Long> values) {
    long low = random.nextInt(70);
    long high = low + random.nextInt(30);
    LongStream.rangeClosed(low, high).forEach(values::add);
    Domain domain = Domain.range(low, high);
    for (int holes = random.nextInt(60); holes > 0; holes--) {
      long value = random.nextInt(140) - 5;
      values.remove(value);
      domain = domain.without(value);
    }
    return domain;
  }

  @Property(tries = 2_000, seed = "1994")
  void operationsAgreeWithSets(@ForAll long seed) {
    Random random = new Random(seed);
    TreeSet<Long> these = new TreeSet<>();
    TreeSet<Long> those = new TreeSet<>();
    Domain one = any(random, these);
    Domain other = any(random, those);
    long shift = random.nextInt(140) - 70;

    assertEquals(List.copyOf(these), one.values());
    assertEquals(these.size(), one.size());
    assertEquals(these.isEmpty(), one.isEmpty());
    assertTrue(these.isEmpty() || these.first() == one.min() && these.last() == one.max());
    assertEquals(these.contains(shift), one.admits(shift));
    assertEquals(those.stream().anyMatch(v -> these.contains(v + shift)), one.meets(other, shift));
    assertEquals(these.stream().filter(those::contains).toList(), one.intersect(other).values());
    assertEquals(those.containsAll(these), one.intersect(other) == one);
    long[] taken = those.stream().mapToLong(Long::longValue).toArray();
    assertEquals(
        these.stream().filter(v -> !those.contains(v - shift)).toList(),
        one.without(taken, shift).values());
    assertEquals(
        List.copyOf(these.subSet(shift, shift + 20)), one.within(shift, shift + 19).values());
    these.addAll(those);
    assertEquals(List.copyOf(these), Domain.union(List.of(one, other)).values());
  }
}
