package dev.aion.solver;

/** Threads with room to walk the most deeply nested model that is accepted. */
public final class DeepStack {
  /** Address space only: pages are committed as they are touched. */
  private static final long BYTES = 512L << 20;

  private DeepStack() {}

  /** A daemon thread, not yet started. */
  public static Thread thread(Runnable work) {
    Thread thread = new Thread(null, work, "aion", BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
