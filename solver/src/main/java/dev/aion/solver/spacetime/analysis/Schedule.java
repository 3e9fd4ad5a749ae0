package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.report.Timetable;
import java.util.List;
import java.util.Set;

/**
 * A circuit's work in an order that suits all its paths.
 *
 * @param number tells it from the others of one process
 * @param remembered the cells that are read with {@code pre}
 * @param transients the cells of the variables that are declared in this instant
 * @param first the accesses that the first instant may make, in order
 * @param later the same for the other instants
 */
public record Schedule(
    int number,
    int registers,
    int wires,
    List<Entry> entries,
    Set<Cell> remembered,
    List<Cell> transients,
    List<Timetable.Entry> first,
    List<Timetable.Entry> later) {
  /** Work that is done if all the conditions hold. */
  public record Entry(List<Wire> conditions, Work work) {}

  /** Names the copy of the value with which the cell began an instant of that schedule. */
  public static String past(Cell cell, int number) {
    return cell.field() + "_pre" + number;
  }
}
