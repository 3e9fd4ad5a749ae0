package dev.aion.solver.msvl.model;

import dev.aion.solver.Location;
import java.util.List;

/**
 * What a property block claims of every model.
 *
 * @param place that of the formula
 */
public record Property(List<Condition> conditions, Pptl formula, Location place) {
  /** How many conditions the blocks of one program may define between them. */
  public static final int MOST_CONDITIONS = Long.SIZE - 1;

  /**
   * A named test of one state.
   *
   * @param bit its number among all the program's conditions
   */
  public record Condition(String name, int bit, Term test) {
    /** Its truth among those of a state, which have a bit for each condition. */
    public boolean holdsIn(long truths) {
      return (truths >> bit & 1) != 0;
    }
  }

  /** Copies the list. */
  public Property {
    conditions = List.copyOf(conditions);
  }
}
