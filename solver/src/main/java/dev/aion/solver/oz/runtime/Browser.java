package dev.aion.solver.oz.runtime;

import dev.aion.solver.Control;
import dev.aion.solver.oz.store.Printer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** Shows each browsed value once, in order, as soon as it is complete or else when the run ends. */
final class Browser {
  private static final int LONGEST = 1 << 24;

  private final Control control;
  private final List<String> shown = Collections.synchronizedList(new ArrayList<>());

  /** Values, and the finished texts of local spaces. */
  private final Deque<Object> pending = new ArrayDeque<>();

  Browser(Control control) {
    this.control = control;
  }

  /** A local space may vanish, so its value is shown as it is now. */
  void browse(Object value, boolean local) {
    control.poll();
    pending.add(local ? new Printer(value, LONGEST) : value);
    if (pending.size() == 1) {
      flush(false);
    }
  }

  void flush(boolean all) {
    while (!pending.isEmpty()) {
      Object first = pending.peek();
      Printer printer = first instanceof Printer done ? done : new Printer(first, LONGEST);
      if (!all && printer != first && !printer.isComplete()) {
        return;
      }
      pending.poll();
      String text = printer.toString();
      shown.add(text);
      control.print(text + "\n");
    }
  }

  List<String> shown() {
    return List.of(shown.toArray(new String[0]));
  }
}
