package dev.aion.solver.stream.model;

import dev.aion.solver.Location;
import java.util.List;

/**
 * Statements that have no solution together, under the declared alphabets.
 *
 * @param minimal whether each is known to be needed: without it, the others have a solution
 */
public record Conflict(List<Location> statements, boolean minimal) {
  /** Copies the list. */
  public Conflict {
    statements = List.copyOf(statements);
  }
}
