package dev.aion.solver.msvl.analysis;

/**
 * A state, as far as the text tells which.
 *
 * @param anchor stands for a state whose number only a run knows; anchor 0 is the program's start
 * @param offset steps after the anchor
 * @param earliest a lower bound on the state's number
 */
record Moment(int anchor, long offset, long earliest) {
  static final Moment START = new Moment(0, 0, 0);

  Moment after(long steps) {
    return new Moment(anchor, Extent.sum(offset, steps), Extent.sum(earliest, steps));
  }
}
