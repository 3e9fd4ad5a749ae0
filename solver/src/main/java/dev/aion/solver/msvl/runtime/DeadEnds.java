package dev.aion.solver.msvl.runtime;

import dev.aion.solver.msvl.configuration.Configurations;
import dev.aion.solver.msvl.configuration.Shape;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Trace;
import dev.aion.solver.msvl.temporal.Future;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The configurations from which a search has tried every choice in vain, in bounded memory. */
final class DeadEnds {
  private static final long MOST_BYTES = 16L << 20;

  private final Machine machine;

  /** Those on the current path to which the search has come back. */
  private final Deque<Trial> trials = new ArrayDeque<>(2);

  private Configurations dead;

  /**
   * For each, the latest state in which it was tried. In a later one it would fail further on,
   * which is news.
   */
  private final List<Long> lengths = new ArrayList<>();

  /** Up to this length, the current path has led to a model or was cut short. */
  private long spared = -1;

  private record Trial(long length, Future program, State previous) {}

  DeadEnds(Machine machine) {
    this.machine = machine;
  }

  /** Notes that nothing on the current path is known to lead nowhere. */
  void spare() {
    trials.clear();
    spared = Long.MAX_VALUE;
  }

  /**
   * Notes that the search has come back to this configuration, having exhausted all beyond it.
   *
   * @param counts whether the conflicts that follow can explain a failure
   */
  void retry(Trace.Mark mark, Future program, boolean counts) {
    while (!trials.isEmpty() && trials.getLast().length > mark.length()) {
      record(trials.removeLast());
    }
    if (mark.length() <= spared) {
      spared = mark.length();
    } else if (counts && (trials.isEmpty() || trials.getLast().length < mark.length())) {
      trials.addLast(new Trial(mark.length(), program, mark.last()));
      if (trials.size() > machine.capacity) {
        trials.removeFirst();
      }
    }
  }

  private void record(Trial trial) {
    if (dead == null || dead.bytes() > MOST_BYTES) {
      dead = new Configurations(machine);
      lengths.clear();
    }
    int number = number(trial.program, trial.previous, true);
    if (number == lengths.size()) {
      lengths.add(trial.length);
    } else if (number >= 0) {
      lengths.set(number, Math.max(trial.length, lengths.get(number)));
    }
  }

  /** Whether the program is known to lead nowhere from the end of the trace. */
  boolean has(Future program, Trace trace) {
    int number = dead == null ? Configurations.ABSENT : number(program, trace.last(), false);
    return number >= 0 && trace.length() <= lengths.get(number);
  }

  private int number(Future program, State previous, boolean adds) {
    if (previous == null || previous.isPicked()) {
      return Configurations.ABSENT;
    }
    Shape shape = new Shape(program, machine);
    return shape
        .memory(previous)
        .map(memory -> dead.number(dead.entrance(shape), memory, adds))
        .orElse(Configurations.ABSENT);
  }
}
