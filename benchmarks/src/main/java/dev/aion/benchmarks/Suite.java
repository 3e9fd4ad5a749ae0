package dev.aion.benchmarks;

import java.io.IOException;

/** One language's measurements. */
public interface Suite {

  /**
   * Measures, and returns the tables. A wrong answer is an exception, never a figure.
   *
   * @param smoke whether to run only the smallest sizes
   */
  String measure(Runner runner, boolean smoke) throws IOException;
}
