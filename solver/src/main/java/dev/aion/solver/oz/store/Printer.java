package dev.aion.solver.oz.store;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Writes values in the paper's notation. A cycle is written {@code R1=f(R1)}. */
public final class Printer {
  private static final int BRIEF = 60;
  private static final Pattern PLAIN = Pattern.compile("[\\p{Ll}\\p{Lo}][\\p{L}0-9_]*");

  /** How loosely a value may bind where it stands. */
  private enum Level {
    ANY,
    CONS,
    PAIR,
    TIGHT
  }

  private record Item(Object value, Level level) {}

  private record Exit(Tuple tuple) {}

  private final Set<Tuple> cyclic = new HashSet<>();
  private final Map<Tuple, String> labels = new HashMap<>();
  private final Deque<Object> agenda = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private boolean complete = true;

  /** Writes the value, but not much more than the limit of characters. */
  public Printer(Object value, int limit) {
    findCycles(value, limit);
    agenda.push(new Item(value, Level.ANY));
    while (!agenda.isEmpty() && text.length() <= limit) {
      Object next = agenda.pop();
      if (next instanceof Item item) {
        write(Node.resolve(item.value), item.level);
      } else {
        text.append(next);
      }
    }
    text.append(agenda.isEmpty() ? "" : "...");
  }

  public static String text(Object value, int limit) {
    return new Printer(value, limit).toString();
  }

  /** The start of the value, for a message. */
  public static String brief(Object value) {
    return text(value, BRIEF);
  }

  /** Whether no later constraint can change the text. */
  public boolean isComplete() {
    return complete;
  }

  @Override
  public String toString() {
    return text.toString();
  }

  private void findCycles(Object value, int limit) {
    Map<Tuple, Boolean> onPath = new HashMap<>();
    agenda.push(value);
    while (!agenda.isEmpty() && onPath.size() <= limit) {
      Object next = Node.resolve(agenda.pop());
      if (next instanceof Exit exit) {
        onPath.put(exit.tuple, false);
      } else if (next instanceof Tuple tuple) {
        Boolean before = onPath.putIfAbsent(tuple, true);
        if (before == null) {
          agenda.push(new Exit(tuple));
          for (int at = tuple.parts.length - 1; at >= 0; at--) {
            agenda.push(tuple.parts[at]);
          }
        } else if (before) {
          cyclic.add(tuple);
        }
      }
    }
    agenda.clear();
  }

  private void write(Object value, Level level) {
    if (!(value instanceof Tuple tuple)) {
      complete &= !(value instanceof Variable);
      text.append(simple(value));
    } else if (labels.containsKey(tuple)) {
      text.append(labels.get(tuple));
    } else if (cyclic.contains(tuple)) {
      open(level != Level.ANY);
      labels.put(tuple, "R" + (labels.size() + 1));
      text.append(labels.get(tuple)).append('=');
      writeTuple(tuple, Level.ANY);
    } else {
      writeTuple(tuple, level);
    }
  }

  private void writeTuple(Tuple tuple, Level level) {
    if (tuple.is(Tuple.CONS, 2)) {
      open(level.compareTo(Level.CONS) > 0);
      agenda.push(new Item(tuple.parts[1], Level.CONS));
      agenda.push("|");
      agenda.push(new Item(tuple.parts[0], Level.PAIR));
      return;
    }
    boolean pair = tuple.label.equals(Tuple.PAIR) && tuple.parts.length > 1;
    text.append(pair ? "" : simple(tuple.label));
    open(!pair || level == Level.TIGHT);
    for (int at = tuple.parts.length - 1; at >= 0; at--) {
      agenda.push(new Item(tuple.parts[at], pair ? Level.TIGHT : Level.ANY));
      if (at > 0) {
        agenda.push(pair ? "#" : " ");
      }
    }
  }

  private void open(boolean bracketed) {
    if (bracketed) {
      text.append('(');
      agenda.push(")");
    }
  }

  private static String simple(Object value) {
    if (value instanceof String atom) {
      return PLAIN.matcher(atom).matches()
          ? atom
          : "'" + atom.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n") + "'";
    }
    if (value instanceof Variable variable) {
      return variable.domain == null ? "_" : "_{" + variable.domain + "}";
    }
    if (value instanceof Opaque opaque) {
      return "<" + opaque.description() + ">";
    }
    return value.toString().replace('-', '~');
  }
}
