package dev.aion.solver.msvl.reduction;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;

/** A global variable, or one incarnation of a local one. It is equal only to itself. */
public final class Storage {
  public final Variable variable;
  public final int cells;

  /** Its first cell in every state; negative for a local, which each state places anew. */
  public final int offset;

  /** Whether a statement behind a guard may give it a value in the guard's own state. */
  public final boolean late;

  /** Its hash code. Computing an identity hash is slow, and a local may be hashed only once. */
  final int serial;

  Storage(Variable variable, int offset, boolean late, int serial) {
    this.variable = variable;
    this.cells = variable.cells();
    this.offset = offset;
    this.late = late;
    this.serial = serial;
  }

  /** The cell as a term. */
  public Term.Read read(Variable named, int cell, Location place) {
    return new Term.Read(named, variable.indices(cell), place);
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return serial;
  }
}
