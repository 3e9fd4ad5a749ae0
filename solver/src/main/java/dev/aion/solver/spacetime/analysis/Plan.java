package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.report.Timetable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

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
  /** The cells that it makes, without those of its universes. */
  public Stream<Cell> cells() {
    return Stream.of(
            lasting, instant.transients(), descent.schedule.transients(), descent.captured.values())
        .flatMap(Collection::stream);
  }

  public List<Schedule> schedules() {
    return List.of(instant, descent.schedule);
  }

  /** The orders of its accesses and of its universes', under titles that begin with the name. */
  public Stream<Timetable> timetables(String name) {
    List<Timetable> own =
        instant.first().equals(instant.later())
            ? List.of(new Timetable(name + ", in each instant", instant.first()))
            : List.of(
                new Timetable(name + ", in its first instant", instant.first()),
                new Timetable(name + ", in each later instant", instant.later()));
    return Stream.of(
            own.stream(),
            Stream.of(new Timetable(name + ", on the way to a child", descent.schedule.later())),
            universes().stream().flatMap(inner -> inner.timetables(name + ", inside a universe")))
        .flatMap(Function.identity())
        .filter(each -> !each.entries().isEmpty());
  }

  /** The plans of the universes that it enters. */
  public List<Plan> universes() {
    Map<Integer, Plan> inner = new LinkedHashMap<>();
    for (Schedule.Entry entry : instant.entries()) {
      if (entry.work() instanceof Work.Search search) {
        inner.put(search.plan().instant.number(), search.plan());
      }
    }
    return List.copyOf(inner.values());
  }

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
