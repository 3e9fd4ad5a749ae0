package dev.aion.dsl.oz.lowering;

import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.oz.model.Ask;
import dev.aion.solver.oz.model.Operand;
import dev.aion.solver.oz.model.Routine;
import dev.aion.solver.oz.runtime.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Gives out the slots of one routine, and captures what it needs from the routines around it. */
final class Frame {
  private final Frame outer;
  private final Map<Object, Integer> slots = new HashMap<>();

  /** For each captured slot, its source in the outer frame. */
  private final Map<Integer, Integer> captures = new LinkedHashMap<>();

  /** In the outermost frame, the variables that were used without being defined: the prelude's. */
  final List<Identifier> free = new ArrayList<>();

  private final IntList uses = new IntList();
  private int size = 1;

  /** The point where a statement starts. */
  record Mark(int size, int uses) {}

  Frame(Frame outer) {
    this.outer = outer;
  }

  Frame outer() {
    return outer;
  }

  /** A new slot for whatever the key stands for. */
  int define(Object key) {
    slots.put(key, size);
    return size++;
  }

  boolean has(Object key) {
    return slots.containsKey(key);
  }

  int use(Object key) {
    if (!slots.containsKey(key) && outer == null) {
      define(key);
      free.add((Identifier) key);
    } else if (!slots.containsKey(key)) {
      captures.put(define(key), outer.use(key));
    }
    uses.add(slots.get(key));
    return slots.get(key);
  }

  Mark mark() {
    return new Mark(size, uses.size());
  }

  /** The slots that were used since the mark, and are filled before it. */
  int[] readsSince(Mark mark) {
    return IntStream.range(mark.uses, uses.size())
        .map(uses::get)
        .filter(slot -> slot < mark.size || captures.containsKey(slot))
        .distinct()
        .toArray();
  }

  Operand.Lambda close(String name, int arity, Statement body, Ask test) {
    int[] targets = captures.keySet().stream().mapToInt(Integer::intValue).toArray();
    int[] sources = captures.values().stream().mapToInt(Integer::intValue).toArray();
    return new Operand.Lambda(new Routine(name, arity, size, targets, body, test), sources);
  }
}
