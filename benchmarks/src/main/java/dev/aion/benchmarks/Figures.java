package dev.aion.benchmarks;

/**
 * The medians of one entrant's runs. A figure that was not taken is NaN.
 *
 * @param cold seconds of solving in a new process
 * @param warm the same in a JVM that has done the work before
 * @param command seconds of the whole cold process
 * @param megabytes peak resident memory of the cold process
 * @param answer empty if the entrant was capped
 * @param capped whether it was given up, so that {@code cold} is only a lower bound
 */
public record Figures(
    double cold, double warm, double command, double megabytes, String answer, boolean capped) {

  /** Requires an answer that is known from elsewhere. */
  public Figures expecting(Object expected) {
    if (!answer.equals(expected.toString())) {
      throw new IllegalStateException("The answer is " + answer + ", not " + expected);
    }
    return this;
  }

  /** The warm figure; or the cold one, of a native program or a run too long for it to matter. */
  public double warmOrCold() {
    return Double.isNaN(warm) ? cold : warm;
  }
}
