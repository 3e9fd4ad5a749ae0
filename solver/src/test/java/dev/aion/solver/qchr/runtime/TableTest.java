package dev.aion.solver.qchr.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest {
  private static Words key(long number) {
    return new Words(new long[] {number});
  }

  @Test
  void aFullTableDropsWhatWasNotUsedLately() {
    Table table = new Table(12_000);
    table.put(key(-1), true, null);
    for (int at = 0; at < 10_000; at++) {
      table.put(key(at), false, null);
      assertTrue(table.get(key(-1)).won());
    }
    assertFalse(table.get(key(9_999)).won());
    assertEquals(0, IntStream.range(0, 9_900).filter(at -> table.get(key(at)) != null).count());
  }
}
