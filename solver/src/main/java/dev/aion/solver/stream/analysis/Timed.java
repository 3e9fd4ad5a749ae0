package dev.aion.solver.stream.analysis;

import dev.aion.solver.stream.model.Term;

/** A term with a time or a delay, as the key of a memo. */
record Timed(Term term, long time) {
  // Written out, since a record's generated methods are slow to link in a cold JVM.
  @Override
  public boolean equals(Object other) {
    return other instanceof Timed timed && term == timed.term && time == timed.time;
  }

  @Override
  public int hashCode() {
    return term.hashCode() * 31 + Long.hashCode(time);
  }
}
