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

  Storage(Variable variable, int offset, boolean late) {
    this.variable = variable;
    this.cells = variable.cells();
    this.offset = offset;
    this.late = late;
  }

  static Storage local(Variable variable) {
    return new Storage(variable, -1, true);
  }

  /** The cell as a term. */
  Term.Read read(Variable named, int cell, Location place) {
    return new Term.Read(named, variable.indices(cell), place);
  }
}
