package dev.aion.solver.qchr.term;

/** Something on the trail. Changes are undone in the reverse of their order. */
public interface Change {
  void undo();
}
