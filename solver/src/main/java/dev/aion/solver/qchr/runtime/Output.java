package dev.aion.solver.qchr.runtime;

import dev.aion.solver.Control;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** What a run prints, and the texts that take its place for a while. */
public final class Output {
  private final Tally tally;
  private final Control control;
  private StringBuilder capture;
  private int column;

  Output(Tally tally, Control control) {
    this.tally = tally;
    this.control = control;
  }

  public void print(String text) {
    tally.effects++;
    int line = text.lastIndexOf('\n');
    column = (line < 0 ? column : -line - 1) + text.length();
    if (capture != null) {
      capture.append(text);
      return;
    }
    int skipped = (int) Math.max(0, Math.min(text.length(), tally.shown - tally.printed));
    tally.printed += text.length();
    if (skipped < text.length()) {
      control.print(text.substring(skipped));
    }
  }

  /** The characters since the last line break. */
  public int column() {
    return column;
  }

  /** What the work prints, if it succeeds. */
  public Optional<String> captured(BooleanSupplier work) {
    StringBuilder outer = capture;
    int outerColumn = column;
    capture = new StringBuilder();
    column = 0;
    try {
      return work.getAsBoolean() ? Optional.of(capture.toString()) : Optional.empty();
    } finally {
      capture = outer;
      column = outerColumn;
    }
  }
}
