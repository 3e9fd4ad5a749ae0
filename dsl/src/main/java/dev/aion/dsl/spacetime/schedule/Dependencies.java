package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.Access;
import dev.aion.dsl.spacetime.flat.Access.Mode;
import dev.aion.solver.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Orders the accesses to each cell: writes, then the one readwrite, then reads. */
final class Dependencies {
  private final Circuit circuit;
  private final Formulas formulas;
  private final int possible;
  private final Explanations explanations;
  private final Cancellation cancellation;
  private final Map<Step, List<Edge>> incoming = new LinkedHashMap<>();

  Dependencies(
      Circuit circuit, int possible, Explanations explanations, Cancellation cancellation) {
    this.circuit = circuit;
    this.possible = possible;
    this.explanations = explanations;
    this.cancellation = cancellation;
    formulas = circuit.formulas;
  }

  /** The edges into each step that can run. A conflict between two accesses is reported instead. */
  Map<Step, List<Edge>> find() {
    Map<Cell, List<Step.Touch>> touches = new LinkedHashMap<>();
    for (Step step : circuit.steps) {
      if (formulas.meet(step.guard.formula(), possible)) {
        incoming.put(step, new ArrayList<>());
        step.before.stream()
            .filter(incoming::containsKey)
            .forEach(
                earlier ->
                    incoming
                        .get(step)
                        .add(new Edge(earlier, step, both(earlier, step), null, null)));
        step.touches.forEach(
            touch -> touches.computeIfAbsent(touch.cell(), unused -> new ArrayList<>()).add(touch));
      }
    }
    for (List<Step.Touch> all : touches.values()) {
      for (int at = 0; at < all.size(); at++) {
        cancellation.poll();
        for (Step.Touch earlier : all.subList(0, at)) {
          boolean inOrder = earlier.mode().compareTo(all.get(at).mode()) <= 0;
          relate(inOrder ? earlier : all.get(at), inOrder ? all.get(at) : earlier);
        }
      }
    }
    return incoming;
  }

  private int both(Step one, Step other) {
    return formulas.and(one.guard.formula(), other.guard.formula());
  }

  private void relate(Step.Touch first, Step.Touch second) {
    if (first.mode() == second.mode() && first.mode() != Mode.READWRITE) {
      return;
    }
    int condition = both(first.step(), second.step());
    if (!formulas.meet(condition, possible)) {
      return;
    }
    if (first.mode() == second.mode()) {
      explanations.twoUpdates(first, second);
    } else if (first.step() == second.step()) {
      explanations.simultaneous(first, second);
    } else if (!first.step().earlier.get(second.step().index)) {
      incoming
          .get(second.step())
          .add(new Edge(first.step(), second.step(), condition, first, second));
    } else if (formulas.meet(formulas.and(condition, formulas.not(mayGrow(second))), possible)) {
      explanations.late(first, second);
    }
  }

  /** The paths on which a later write cannot change what a condition has found. */
  private static int mayGrow(Step.Touch read) {
    if (read.step().work instanceof Step.Test test
        && read.access().growth() != Access.Growth.NEVER) {
      return (read.access().growth() == Access.Growth.THEN ? test.yes() : test.no()).formula();
    }
    return Formulas.FALSE;
  }
}
