package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Text;
import dev.aion.solver.qchr.term.Var;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes a position as words, so that two positions with the same words behave alike: the host's
 * state, the rule's variables, the store in its order, the history, and the order of the variables.
 */
final class KeyEncoder {
  private final Map<Var, Integer> variables = new LinkedHashMap<>();
  private long[] words = new long[64];
  private int size;

  private enum Tag {
    INTEGER,
    BIG,
    FLOAT,
    ATOM,
    TEXT,
    STRUCT,
    VARIABLE
  }

  Words encode(Store store, int rule, long low, long high, Object[] values) {
    if (words.length < store.stateSize) {
      words = new long[store.stateSize];
    }
    store.state.saveState(words, 0);
    size = store.stateSize;
    add(rule);
    add(low);
    add(high);
    for (Object value : values) {
      term(value);
    }
    List<Constraint> constraints = store.constraints();
    add(constraints.size());
    boolean propagated = false;
    for (Constraint constraint : constraints) {
      add(constraint.index.declaration);
      for (Object argument : constraint.arguments()) {
        term(argument);
      }
      propagated |= constraint.history != null;
    }
    if (!variables.isEmpty()) {
      variables.keySet().stream()
          .sorted(Comparator.comparingLong(Var::age))
          .forEach(variable -> add(variables.get(variable)));
      variables.clear();
    }
    if (propagated) {
      history(constraints);
    }
    return new Words(Arrays.copyOf(words, size));
  }

  /** The propagations whose constraints are all still there, by their places in the store. */
  private void history(List<Constraint> constraints) {
    Map<Long, Integer> places = new HashMap<>();
    constraints.forEach(constraint -> places.put(constraint.id, places.size()));
    Set<Words> entries = new TreeSet<>();
    for (Constraint constraint : constraints) {
      for (Words entry : constraint.history == null ? Set.<Words>of() : constraint.history) {
        long[] placed = entry.values.clone();
        for (int at = 1; at < placed.length; at++) {
          placed[at] = places.getOrDefault(placed[at], -1);
        }
        if (Arrays.stream(placed).allMatch(place -> place >= 0)) {
          entries.add(new Words(placed));
        }
      }
    }
    entries.forEach(entry -> Arrays.stream(entry.values).forEach(this::add));
  }

  private void term(Object term) {
    Object found = Terms.deref(term);
    while (found instanceof Struct struct) {
      tag(Tag.STRUCT, struct.arity());
      letters(Tag.ATOM, struct.name());
      for (int at = 0; at < struct.arity() - 1; at++) {
        term(struct.argument(at));
      }
      found = struct.argument(struct.arity() - 1);
    }
    if (found instanceof Long value) {
      tag(Tag.INTEGER, 0);
      add(value);
    } else if (found instanceof Var variable) {
      variables.putIfAbsent(variable, variables.size());
      tag(Tag.VARIABLE, variables.get(variable));
    } else if (found instanceof Double value) {
      tag(Tag.FLOAT, 0);
      add(Double.doubleToLongBits(value));
    } else if (found instanceof BigInteger value) {
      letters(Tag.BIG, value.toString(Character.MAX_RADIX));
    } else if (found instanceof Text text) {
      letters(Tag.TEXT, text.value());
    } else {
      letters(Tag.ATOM, (String) found);
    }
  }

  private void letters(Tag tag, String text) {
    tag(tag, text.length());
    for (int at = 0; at < text.length(); at++) {
      if (at % 4 == 0) {
        add(0);
      }
      words[size - 1] = words[size - 1] << Character.SIZE | text.charAt(at);
    }
  }

  private void tag(Tag tag, long count) {
    add(count << Byte.SIZE | tag.ordinal());
  }

  private void add(long word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, size * 2);
    }
    words[size++] = word;
  }
}
