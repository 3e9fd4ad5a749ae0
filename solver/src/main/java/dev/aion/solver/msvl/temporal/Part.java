package dev.aion.solver.msvl.temporal;

/** A share of an interval's future, which may still grow while the state is reduced. */
interface Part {
  /** The share as it stands once the state is complete. */
  Future freeze();
}
