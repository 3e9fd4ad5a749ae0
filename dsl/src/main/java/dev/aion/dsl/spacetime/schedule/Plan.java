package dev.aion.dsl.spacetime.schedule;

import java.util.List;
import java.util.Map;

/**
 * All that one universe does, or the process as a whole.
 *
 * @param inherited the cells that it takes from outside
 * @param lasting the cells that carry variables from one instant to the next
 * @param next what each register becomes; the first register, which starts the process, is not set
 */
public record Plan(
    Schedule instant,
    List<Cell> inherited,
    List<Cell> lasting,
    List<Handover> handovers,
    Map<Wire, Wire> next,
    Wire paused,
    Branching branching,
    Descent descent) {
  /** A variable that was declared in this instant, and whose scope outlives it. */
  public record Handover(Wire wire, Cell from, Cell to) {}

  /**
   * The way from a node to a child.
   *
   * @param bodies the register that starts each body that does anything
   * @param captured for each of the parent's cells that a body uses, the cell in which it sees it
   */
  public record Descent(
      Schedule schedule, Map<Branching.Body, Integer> bodies, Map<Cell, Cell> captured) {}
}
