package dev.aion.solver.collect;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TupleTableTest {
  @Property(seed = "1", tries = 200)
  void numbersAndOrdersTuplesLikeASortedMap(@ForAll Random random) {
    int fields = random.nextInt(6);
    long[] low = random.longs(fields, -1L << 59, 1L << 59).toArray();
    long[] high =
        Arrays.stream(low).map(each -> each + random.nextLong(1L << random.nextInt(61))).toArray();
    TupleTable table = new TupleTable(low, high);
    TreeMap<long[], Integer> numbers = new TreeMap<>(Arrays::compare);
    for (int round = 0; round < 200; round++) {
      long[] tuple = new long[fields];
      Arrays.setAll(
          tuple, at -> random.nextBoolean() ? high[at] : random.nextLong(low[at], high[at] + 1));
      numbers.putIfAbsent(tuple, numbers.size());
      assertEquals(numbers.get(tuple), table.intern(tuple));
    }
    numbers.forEach(
        (tuple, number) -> {
          assertArrayEquals(
              tuple, IntStream.range(0, fields).mapToLong(at -> table.get(number, at)).toArray());
          var lower = numbers.lowerEntry(tuple);
          assertTrue(lower == null || table.compare(lower.getValue(), number) < 0);
        });
  }
}
