package dev.aion.solver.stream.runtime;

import dev.aion.solver.stream.automaton.Letters;

/** Enumerates the instantaneous assignments that a state allows. */
interface Moves {
  /** Begins with the steps from a state. */
  void open(long time, States states, int state);

  /** Moves to the next assignment; false when there is none. */
  boolean next();

  /** The number of the current assignment's letter. */
  int letter(Letters letters);

  /** The number of the registers' values after the current assignment. */
  int target(States states);
}
