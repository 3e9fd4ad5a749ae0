package dev.aion.solver.oz.runtime;

/** A disjunction, as a solver sees it: its first remaining clause against all the others. */
public interface Distributor {
  /** Keeps only the first of the remaining clauses, or only the others. */
  void distribute(Machine machine, boolean first);

  /** The text of the guards that this side keeps. */
  String label(boolean first);
}
