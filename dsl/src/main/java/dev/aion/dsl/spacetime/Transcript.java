package dev.aion.dsl.spacetime;

import dev.aion.solver.Control;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** Hands what a model prints to its run, whenever the stream is flushed. */
final class Transcript extends ByteArrayOutputStream {
  private final Control control;

  Transcript(Control control) {
    this.control = control;
  }

  /** A print stream flushes only after whole characters. A loop that prints is stopped here. */
  @Override
  public synchronized void flush() {
    if (size() > 0) {
      control.poll();
      control.print(toString(StandardCharsets.UTF_8));
      reset();
    }
  }

  @Override
  public void close() {
    flush();
  }
}
