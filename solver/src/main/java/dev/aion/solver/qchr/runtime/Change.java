package dev.aion.solver.qchr.runtime;

/** Something on the trail. Changes are undone in the reverse of their order. */
interface Change {
  void undo();
}
