package dev.aion.solver;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Objects;

/**
 * Tells when memory has as good as run out. Left alone, a JVM would go through many more full
 * collections, each slower than the work that it makes room for, before it said so.
 */
final class Heap {
  private static final double FULL = 0.9;

  private Heap() {}

  /** Whether the last collections left less than a tenth of the heap free. */
  static boolean isFull() {
    try {
      // The first test is cheap, and spares most runs the loading of the management classes.
      return isShort() && surviving() > limit();
    } catch (OutOfMemoryError | LinkageError noRoomToAsk) {
      return true;
    }
  }

  /** Whether less than a tenth is free now, garbage counted as used. */
  private static boolean isShort() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() > limit();
  }

  private static double limit() {
    return FULL * Runtime.getRuntime().maxMemory();
  }

  private static long surviving() {
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .map(MemoryPoolMXBean::getCollectionUsage)
        .filter(Objects::nonNull)
        .mapToLong(usage -> usage.getUsed())
        .sum();
  }
}
