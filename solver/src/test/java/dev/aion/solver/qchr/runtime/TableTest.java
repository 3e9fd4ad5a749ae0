package dev.aion.solver.qchr.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableTest {
  private static Key key(int number) {
    return new Key(ByteBuffer.allocate(4).putInt(number).array(), number % 1000, 0, 0);
  }

  @Test
  void keysOfAnyLengthWithEqualHashesAreToldApart() {
    Table table = new Table(1 << 24);
    for (int length = 1; length < 10_000; length += 97) {
      table.put(run(length), length % 2 == 0, null);
    }
    for (int length = 1; length < 10_000; length += 97) {
      assertEquals(length % 2 == 0, table.get(run(length)).won());
      assertNull(table.get(run(length + 1)));
    }
  }

  private static Key run(int length) {
    byte[] bytes = new byte[length];
    bytes[length - 1] = 1;
    return new Key(bytes, 7, 0, 0);
  }

  @Test
  void aFullTableDropsWhatWasNotUsedLately() {
    Table table = new Table(20_000);
    table.put(key(-1), true, null);
    for (int at = 0; at < 10_000; at++) {
      table.put(key(at), false, null);
      assertTrue(table.get(key(-1)).won());
    }
    assertFalse(table.get(key(9_999)).won());
    assertEquals(0, IntStream.range(0, 9_000).filter(at -> table.get(key(at)) != null).count());
  }
}
