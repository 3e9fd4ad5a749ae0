package dev.aion.solver.msvl.compiled;

import dev.aion.solver.msvl.configuration.Shape;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Trace;
import dev.aion.solver.msvl.temporal.Future;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** Takes one search through as many compiled states as it can. */
public final class FastForward {
  private static final int STATES_PER_POLL = 1 << 16;

  /** A state may have to clear its whole memory, so wide ones poll more often. */
  private static final int CELLS_PER_POLL = 1 << 25;

  private static final long MOST_AT_ONCE = 1 << 24;

  /** Fewer states than these are not worth entering for, so the next tries are spaced out. */
  private static final int WORTHWHILE = 4;

  private static final int LONGEST_PAUSE = 1_021;

  private final Machine machine;
  private final Accelerator accelerator;
  private int pause;
  private int wait;

  public FastForward(Machine machine, Accelerator accelerator) {
    this.machine = machine;
    this.accelerator = accelerator;
  }

  /** Adds those states to the trace, and returns what is then left of the program. */
  public Future from(Future program, Trace trace) {
    boolean due = accelerator.spend(1);
    if (!due && accelerator.isEmpty()
        || wait-- > 0
        || !trace.canSkip()
        || trace.last().isPicked()) {
      return program;
    }
    Shape shape = new Shape(program, machine);
    if (due && accelerator.find(shape) == null) {
      accelerator.compile(shape, false, UnaryOperator.identity());
    }
    Accelerator.Entry entry = accelerator.find(shape);
    long before = trace.length();
    Future rest =
        entry == null
            ? program
            : shape.memory(trace.last()).map(memory -> run(entry, memory, trace)).orElse(program);
    pause =
        trace.length() - before < WORTHWHILE ? Math.min(LONGEST_PAUSE, pause + pause / 4 + 1) : 0;
    wait = pause;
    return rest;
  }

  /** Null if no state was done. */
  private Future run(Accelerator.Entry entry, long[] memory, Trace trace) {
    Stepper stepper = entry.steppers().get();
    stepper.memory = Arrays.copyOf(memory, entry.region().widest());
    stepper.shape = entry.number();
    stepper.monitor = trace.last().monitor;
    stepper.lastTruths = trace.last().truths;
    long most = Math.min(MOST_AT_ONCE, machine.maxStates - trace.length());
    int stride = Math.min(STATES_PER_POLL, 1 + CELLS_PER_POLL / (1 + stepper.memory.length));
    try {
      while (stepper.count < most && stepper.run(Math.min(most, stepper.count + stride))) {
        machine.cancellation.poll();
      }
    } finally {
      if (stepper.count > 0) {
        State last = entry.region().shapes.get(stepper.shape).previous(stepper.memory);
        last.monitor = stepper.monitor;
        last.truths = stepper.lastTruths;
        trace.skip(stepper.count, last);
        accelerator.credit(stepper.count);
      }
    }
    return stepper.count == 0
        ? null
        : entry.region().shapes.get(stepper.shape).future(stepper.memory);
  }
}
