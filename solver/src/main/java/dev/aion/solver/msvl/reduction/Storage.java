package dev.aion.solver.msvl.reduction;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;

/** A global variable, or one incarnation of a local one. It is equal only to itself. */
final class Storage {
  final Variable variable;
  final int cells;

  /** Its first cell in every state; negative for a local, which each state places anew. */
  final int offset;

  /** Whether a statement behind a guard may give it a value in the guard's own state. */
  final boolean late;

  /** Its hash. The JVM's own is slow to come by for an object that lives for one state. */
  private final int serial;

  Storage(Variable variable, int offset, boolean late, int serial) {
    this.variable = variable;
    this.cells = variable.cells();
    this.offset = offset;
    this.late = late;
    this.serial = serial;
  }

  /** The cell as a term. */
  Term.Read read(Variable named, int cell, Location place) {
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
