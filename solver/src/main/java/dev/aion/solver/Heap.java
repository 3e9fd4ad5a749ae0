package dev.aion.solver;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Objects;

/**
 * Tells when memory has as good as run out. Left alone, a JVM would go through many more full
 * collections, each slower than the work that it makes room for, before it said so.
 */
final class Heap {
  private static final double FULL = 0.9;

  private final long capacity;

  /** Whether the JVM would go beyond the capacity before it collected everything. */
  private final boolean oversized;

  /** A heap that counts as holding no more than so many bytes. */
  Heap(long limit) {
    capacity = Math.min(limit, Runtime.getRuntime().maxMemory());
    oversized = capacity < Runtime.getRuntime().maxMemory();
  }

  /** Whether the last collections left less than a tenth of the heap free. */
  boolean isFull() {
    try {
      // The first test is cheap, and spares most runs the loading of the management classes.
      if (used() <= (oversized ? capacity : FULL * capacity)) {
        return false;
      }
      if (oversized) {
        System.gc();
      }
      return surviving() > FULL * capacity;
    } catch (OutOfMemoryError | LinkageError noRoomToAsk) {
      return true;
    }
  }

  /** The bytes in use now, garbage included. */
  static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static long surviving() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(MemoryUsage::getUsed)
        .sum();
  }
}
