package dev.aion.solver.spacetime.runtime;

import dev.aion.solver.spacetime.lattice.Restorable;

/** One incarnation of a {@code world_line} variable, with the value that it started from. */
public final class WorldLine<S> {
  private final Restorable<S> value;
  private final S initial;

  /** The variable's value in one node. */
  record Saved<S>(WorldLine<S> line, S state) {
    void restore() {
      line.value.restore(state);
    }
  }

  /** Notes the value's present state as its initial one. */
  public WorldLine(Restorable<S> value) {
    this.value = value;
    initial = value.save();
  }

  Object value() {
    return value;
  }

  Saved<S> save() {
    return new Saved<>(this, value.save());
  }

  void reset() {
    value.restore(initial);
  }
}
