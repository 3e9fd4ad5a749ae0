package dev.aion.solver.spacetime.runtime;

import dev.aion.solver.Control;
import dev.aion.solver.RunListener;
import dev.aion.solver.report.SearchTree;
import dev.aion.solver.spacetime.queue.Queueing;
import java.util.Objects;

/** Runs a compiled process. This is what a Java program that embeds a strategy holds. */
public final class SpaceMachine {
  private final Clock process;
  private final Monitor monitor;

  /** A machine that nothing can cancel. */
  public SpaceMachine(Clock process, Queueing queue) {
    this(process, queue, new Control(RunListener.SILENT));
  }

  /** A machine that the control can stop, and to which it reports. */
  public SpaceMachine(Clock process, Queueing queue, Control control) {
    this(process, queue, new Monitor(control));
  }

  /**
   * A machine with a monitor of its own, whose clock may have started before the model was built.
   */
  public SpaceMachine(Clock process, Queueing queue, Monitor monitor) {
    this.process = process;
    this.monitor = monitor;
    process.start(Objects.requireNonNull(queue), monitor, SearchTree.ROOT);
  }

  /**
   * Runs until the process ends, the queue is empty or a {@code stop} is met.
   *
   * @return whether another call would go on
   */
  public boolean execute() {
    return process.isAlive() && process.run() && process.isAlive();
  }

  /** What the search has found so far. */
  public Monitor monitor() {
    return monitor;
  }
}
