package dev.aion.solver.qchr.runtime;

/** Something that a goal can call. It returns one of {@link Machine}'s statuses. */
public interface Procedure {
  int call(Machine machine, Object[] arguments, int depth);
}
