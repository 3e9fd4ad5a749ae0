package dev.aion.solver.qchr.model;

import dev.aion.solver.Location;
import java.util.List;

/**
 * A Prolog predicate.
 *
 * @param name its {@linkplain Modules linked name}
 * @param module where the names in its clauses are looked up
 */
public record Definition(
    String name,
    int arity,
    String module,
    List<Clause> clauses,
    boolean dynamic,
    Location location) {
  public String indicator() {
    return name + "/" + arity;
  }
}
