package dev.aion.solver;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;

/**
 * Foresees the next pause of the serial collector. In a large heap one lasts for seconds, and
 * nothing can interrupt it, so the only way to keep a time limit is to stop before it begins.
 */
final class Pauses {
  /** In less, no pause is long, and asking is not worth loading the management classes. */
  private static final long LARGE_BYTES = 64 << 20;

  /** How full the space of new objects is when a collection counts as imminent. */
  private static final double IMMINENT = 0.8;

  private Collector young;
  private Collector full;
  private MemoryPoolMXBean eden;
  private MemoryPoolMXBean tenured;
  private boolean asked;

  /** One kind of collection, and what it last took for each byte that it had to look at. */
  private static final class Collector {
    private final GarbageCollectorMXBean bean;
    private long count;
    private long millis;
    private double millisPerByte;

    Collector(GarbageCollectorMXBean bean) {
      this.bean = bean;
    }

    void update(long bytes) {
      long more = bean.getCollectionCount() - count;
      if (more > 0) {
        millisPerByte = (double) (bean.getCollectionTime() - millis) / more / Math.max(1, bytes);
        count += more;
        millis = bean.getCollectionTime();
      }
    }
  }

  /**
   * How long the pause will last if one is imminent; otherwise, or with another collector, zero.
   */
  long comingNanos() {
    try {
      return Heap.used() < LARGE_BYTES || !isSerial() ? 0 : (long) (comingMillis() * 1e6);
    } catch (OutOfMemoryError | LinkageError noRoomToAsk) {
      return 0;
    }
  }

  private double comingMillis() {
    MemoryUsage fresh = eden.getUsage();
    MemoryUsage old = tenured.getUsage();
    young.update(fresh.getCommitted());
    full.update(tenured.getCollectionUsage().getUsed());
    if (fresh.getUsed() < IMMINENT * fresh.getCommitted()) {
      return 0;
    }
    long all = old.getUsed() + fresh.getCommitted();
    // If the old space may not hold what survives, a full collection follows at once.
    return young.millisPerByte * fresh.getCommitted()
        + (all > old.getCommitted() ? full.millisPerByte * all : 0);
  }

  private boolean isSerial() {
    if (!asked) {
      asked = true;
      for (GarbageCollectorMXBean bean : ManagementFactory.getGarbageCollectorMXBeans()) {
        young = bean.getName().equals("Copy") ? new Collector(bean) : young;
        full = bean.getName().equals("MarkSweepCompact") ? new Collector(bean) : full;
      }
      for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
        eden = pool.getName().equals("Eden Space") ? pool : eden;
        tenured = pool.getName().equals("Tenured Gen") ? pool : tenured;
      }
    }
    return young != null && full != null && eden != null && tenured != null;
  }
}
