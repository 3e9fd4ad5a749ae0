package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.spacetime.model.Access;
import dev.aion.solver.spacetime.model.Access.Mode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Orders the accesses to each cell: writes, then the one readwrite, then reads. */
final class Dependencies {
  private static final int MANY_TOUCHES = 200;

  private final Circuit circuit;
  private final Bdd bdd;
  private final int possible;
  private final Explanations explanations;

  private final Map<Step, List<Edge>> incoming = new LinkedHashMap<>();

  Dependencies(Circuit circuit, int possible, Explanations explanations) {
    this.circuit = circuit;
    this.possible = possible;
    this.explanations = explanations;

    bdd = circuit.bdd;
  }

  /** The edges into each step that can run. A conflict between two accesses is reported instead. */
  Map<Step, List<Edge>> find() {
    Map<Cell, List<Step.Touch>> touches = new LinkedHashMap<>();
    for (Step step : circuit.steps) {
      if (bdd.meet(step.guard.formula(), possible)) {
        List<Edge> edges = new ArrayList<>();
        for (Step earlier : step.before) {
          if (incoming.containsKey(earlier)) {
            edges.add(new Edge(earlier, step, both(earlier, step), null, null));
          }
        }
        incoming.put(step, edges);
        step.touches.forEach(
            touch -> touches.computeIfAbsent(touch.cell(), unused -> new ArrayList<>()).add(touch));
      }
    }
    touches.values().forEach(all -> relate(all.size() > MANY_TOUCHES ? outermost(all) : all));
    return incoming;
  }

  /** Of the writes in one straight line only the last matters, and of the reads only the first. */
  private static List<Step.Touch> outermost(List<Step.Touch> all) {
    Map<Object, Step.Touch> kept = new LinkedHashMap<>();
    for (Step.Touch touch : all) {
      Object key =
          touch.mode() == Mode.READWRITE
              ? kept.size()
              : List.of(touch.step().lineStart, touch.mode(), touch.access().growth());
      kept.merge(key, touch, (first, next) -> touch.mode() == Mode.WRITE ? next : first);
    }
    return List.copyOf(kept.values());
  }

  private void relate(List<Step.Touch> all) {
    List<Step.Touch> waiting = all.stream().filter(each -> each.mode() != Mode.WRITE).toList();
    for (Step.Touch first : all) {
      if (first.mode() != Mode.READ && !waiting.isEmpty()) {
        boolean mayBeLate = waiting.get(0).step().index < first.step().index;
        circuit.effort.spend(Effort.Kind.PAIRS, waiting.size());
        circuit.effort.spend(Effort.Kind.ANCESTORS, mayBeLate ? first.step().index : 0);
        BitSet earlier = mayBeLate ? first.step().earlier() : new BitSet();
        boolean passed = false;
        for (Step.Touch second : waiting) {
          if (passed || first.mode() != second.mode()) {
            relate(first, second, earlier);
          }
          passed |= second == first;
        }
      }
    }
  }

  private int both(Step one, Step other) {
    return bdd.and(one.guard.formula(), other.guard.formula());
  }

  private void relate(Step.Touch first, Step.Touch second, BitSet beforeFirst) {
    int condition = both(first.step(), second.step());
    if (!bdd.meet(condition, possible)) {
      return;
    }
    if (first.mode() == second.mode()) {
      explanations.twoUpdates(first, second);
    } else if (first.step() == second.step()) {
      explanations.simultaneous(first, second);
    } else if (!beforeFirst.get(second.step().index)) {
      incoming
          .get(second.step())
          .add(new Edge(first.step(), second.step(), condition, first, second));
    } else if (bdd.meet(bdd.and(condition, bdd.not(mayGrow(second))), possible)) {
      explanations.late(first, second);
    }
  }

  /** The paths on which a later write cannot change what a condition has found. */
  private static int mayGrow(Step.Touch read) {
    if (read.step().work instanceof Work.Test test
        && read.access().growth() != Access.Growth.NEVER) {
      return (read.access().growth() == Access.Growth.THEN ? test.yes() : test.no()).formula();
    }
    return Bdd.FALSE;
  }
}
