package dev.aion.solver.oz.runtime;

import java.util.Optional;
import java.util.function.Function;

/** A disjunction, as a solver sees it: its first remaining clause against all the others. */
public interface Distributor {
  /** Keeps only the first of the remaining clauses, or only the others. */
  void distribute(Machine machine, boolean first);

  /**
   * The text of the guards that this side keeps.
   *
   * @param words what to write for a variable's value; empty to keep the variable's name
   */
  String label(boolean first, Function<Object, Optional<String>> words);
}
