package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.Access;
import dev.aion.dsl.spacetime.flat.Place;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Something that an instant may do. Steps are numbered so that control only flows forward. */
public final class Step {
  final int index;
  final Wire guard;
  final List<Step> before;
  final BitSet earlier = new BitSet();
  final List<Touch> touches = new ArrayList<>();
  final Work work;

  /** What a step does. */
  public sealed interface Work {}

  /** Computes a wire. */
  public record Gate(Wire wire, String java) implements Work {}

  public record Statement(String java, Place place) implements Work {}

  /** Gives a cell its first value. */
  public record Start(Cell cell, String java, Place place) implements Work {}

  /** Sets one of two wires. */
  public record Test(String java, Wire yes, Wire no, Place place) implements Work {}

  /** Runs a universe to its end. */
  public record Search(Plan plan, String queue, Place place) implements Work {}

  /** An access, as it falls on a cell. */
  record Touch(Step step, Cell cell, Access access) {
    Access.Mode mode() {
      return access.mode();
    }
  }

  Step(int index, Wire guard, List<Signal> inputs, Work work) {
    this.index = index;
    this.guard = guard;
    this.work = work;
    before = inputs.stream().map(Signal::after).filter(Objects::nonNull).distinct().toList();
    for (Step step : before) {
      earlier.or(step.earlier);
      earlier.set(step.index);
    }
  }
}
