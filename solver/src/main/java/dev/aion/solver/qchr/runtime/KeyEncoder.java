package dev.aion.solver.qchr.runtime;

import dev.aion.solver.collect.IntList;
import dev.aion.solver.qchr.analysis.OrderAnalysis;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Text;
import dev.aion.solver.qchr.term.Var;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Writes a position as bytes, so that two positions with the same bytes behave alike: the host's
 * state, the rule's variables, the store in any order that matters, the history, and the order of
 * the variables. Each part says where it ends, so no key is the start of another.
 */
final class KeyEncoder {
  private final Map<Var, Integer> variables = new LinkedHashMap<>();
  private final Handler handler;
  private List<Set<List<Integer>>> lookups;
  private long[] state = new long[0];
  private byte[] bytes = new byte[64];
  private int size;
  private long hash;

  private enum Tag {
    INTEGER,
    BIG,
    FLOAT,
    ATOM,
    TEXT,
    STRUCT,
    VARIABLE
  }

  KeyEncoder(Handler handler) {
    this.handler = handler;
  }

  /** The store with the ground constraints first, sorted wherever no search can tell. */
  private List<Constraint> canonical(List<Constraint> oldestFirst) {
    if (oldestFirst.size() < 2) {
      return oldestFirst;
    }
    lookups = lookups == null ? OrderAnalysis.lookups(handler) : lookups;
    Map<Integer, List<Constraint>> relations = new TreeMap<>();
    oldestFirst.forEach(
        each ->
            relations.computeIfAbsent(each.index.declaration, key -> new ArrayList<>()).add(each));
    relations
        .entrySet()
        .removeIf(
            each ->
                each.getKey() < 0
                    || !each.getValue().stream()
                        .allMatch(one -> Stream.of(one.arguments()).allMatch(Terms::isGround)));
    List<Constraint> all = new ArrayList<>();
    relations.forEach(
        (declaration, members) -> {
          if (lookups.get(declaration).stream().allMatch(known -> isUnique(members, known))) {
            members.sort(
                (one, other) -> Arrays.compare(one.arguments(), other.arguments(), Terms::compare));
          }
          all.addAll(members);
        });
    oldestFirst.stream()
        .filter(each -> !relations.containsKey(each.index.declaration))
        .forEach(all::add);
    return all;
  }

  /** Whether a search by these arguments finds at most one of the constraints. */
  private static boolean isUnique(List<Constraint> members, List<Integer> known) {
    Set<Object[]> seen = new TreeSet<>((one, other) -> Arrays.compare(one, other, Terms::compare));
    return members.stream()
        .map(Constraint::arguments)
        .allMatch(all -> seen.add(known.stream().map(at -> all[at]).toArray()));
  }

  Key encode(
      Store store, Trail trail, int rule, long low, long high, Object[] values, long effects) {
    if (state.length < trail.stateSize) {
      state = new long[trail.stateSize];
    }
    trail.state.saveState(state, 0);
    size = 0;
    hash = 0;
    for (long word : state) {
      add(word);
    }
    add(rule);
    add(low);
    add(high);
    for (Object value : values) {
      term(value);
    }
    List<Constraint> constraints = canonical(store.constraints());
    boolean propagated = false;
    for (Constraint constraint : constraints) {
      propagated |= constraint.history != null;
    }
    Set<Words> history = propagated ? history(constraints) : Set.of();
    add(2L * constraints.size() + (history.isEmpty() ? 0 : 1));
    for (Constraint constraint : constraints) {
      add(constraint.index.declaration);
      for (Object argument : constraint.arguments()) {
        term(argument);
      }
    }
    if (!variables.isEmpty()) {
      variables.keySet().stream()
          .sorted(Comparator.comparingLong(Var::age))
          .forEach(variable -> add(variables.get(variable)));
      variables.clear();
    }
    if (!history.isEmpty()) {
      add(history.size());
      history.forEach(entry -> Arrays.stream(entry.values).forEach(this::add));
    }
    return new Key(Arrays.copyOf(bytes, size), (int) (hash >>> 32), rule, effects);
  }

  /** The propagations whose constraints are all still there, by their places in the store. */
  private static Set<Words> history(List<Constraint> constraints) {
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
    return entries;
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
      add(text.charAt(at));
    }
  }

  private void tag(Tag tag, long count) {
    add(count << 3 | tag.ordinal());
  }

  /** Seven bits to a byte, with the top bit set in all but the last. */
  private void add(long word) {
    hash = (hash ^ hash >>> 29 ^ word) * 0x9E3779B97F4A7C15L + 1;
    if (bytes.length - size < 10) {
      bytes = Arrays.copyOf(bytes, IntList.grown(bytes.length));
    }
    long rest = word;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }
}
