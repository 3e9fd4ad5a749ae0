package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.report.Timetable;
import dev.aion.solver.spacetime.model.TooComplex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Sorts steps by their dependencies. If a cycle is only made of edges from different paths, its
 * steps are sorted once for each answer of a condition that is known by then.
 */
final class Ordering {
  private static final int MOST_SPLITS = 2000;
  private static final int MOST_LISTED = 500;

  private final Circuit circuit;
  private final Bdd bdd;
  private final Map<Step, List<Edge>> incoming;
  private final Explanations explanations;
  private final List<Schedule.Entry> entries = new ArrayList<>();
  private final Set<Step> placed = new HashSet<>();
  private final List<Step> emitted = new ArrayList<>();
  private int splits;
  private boolean failed;

  Ordering(Circuit circuit, Map<Step, List<Edge>> incoming, Explanations explanations) {
    this.circuit = circuit;
    this.incoming = incoming;
    this.explanations = explanations;
    bdd = circuit.bdd;
  }

  List<Schedule.Entry> order(int possible) {
    order(List.copyOf(incoming.keySet()), possible, List.of());
    return entries;
  }

  /** Once the steps are in order: the accesses that may happen while the formula holds. */
  List<Timetable.Entry> accesses(int when) {
    return emitted.stream()
        .filter(step -> bdd.meet(step.guard.formula(), when))
        .flatMap(step -> step.touches.stream())
        .filter(touch -> touch.mode().isOrdered())
        .map(
            touch ->
                new Timetable.Entry(
                    touch.verb(),
                    touch.cell().variable().name(),
                    touch.quoted(),
                    touch.access().place().origin()))
        .limit(MOST_LISTED)
        .toList();
  }

  private void order(List<Step> steps, int possible, List<Wire> assumed) {
    Set<Step> among = new HashSet<>(steps);
    Map<Step, List<Edge>> graph = new LinkedHashMap<>();
    for (Step step : steps) {
      circuit.effort.spend(Effort.Kind.SORTING, 1 + incoming.get(step).size());
      if (bdd.meet(step.guard.formula(), possible)) {
        graph.put(
            step,
            incoming.get(step).stream()
                .filter(edge -> among.contains(edge.from()) && bdd.meet(edge.condition(), possible))
                .toList());
      }
    }
    steps.stream().filter(step -> !graph.containsKey(step)).forEach(placed::add);
    for (List<Step> component : new Components(graph).inOrder()) {
      if (component.size() == 1) {
        emit(component.get(0), assumed);
      } else if (!failed) {
        split(component, Components.cycle(graph, component), possible, assumed);
      }
      placed.addAll(component);
    }
  }

  private void emit(Step step, List<Wire> assumed) {
    List<Wire> conditions = new ArrayList<>(assumed);
    if (!(step.work instanceof Work.Gate gate)) {
      conditions.add(step.guard);
    } else if (gate.inputs().isEmpty()) {
      return;
    }
    entries.add(new Schedule.Entry(conditions, step.work));
    if (!step.touches.isEmpty()) {
      emitted.add(step);
    }
  }

  /** Sorts the component for each answer of a known condition, or else reports its cycle. */
  private void split(List<Step> component, List<Edge> cycle, int possible, List<Wire> assumed) {
    Optional<Integer> known = deciding(cycle, possible);
    if (known.isEmpty()) {
      explanations.cycle(cycle);
      failed = true;
      return;
    }
    if (++splits > MOST_SPLITS) {
      throw new TooComplex("the order of its accesses depends on too many conditions");
    }
    int variable = known.get();
    Wire wire =
        circuit.registers.containsKey(variable)
            ? circuit.registers.get(variable)
            : ((Work.Test) circuit.tests.get(variable).work).yes();
    Wire yes = new Wire(wire.kind(), wire.index(), false, bdd.variable(variable));
    for (Wire answer : List.of(yes, circuit.not(yes))) {
      component.forEach(placed::remove);
      order(
          component,
          bdd.and(possible, answer.formula()),
          Stream.concat(assumed.stream(), Stream.of(answer)).toList());
    }
  }

  /** A register or earlier test that decides among the edges; none if one path has them all. */
  private Optional<Integer> deciding(List<Edge> cycle, int possible) {
    if (cycle.stream().map(Edge::condition).reduce(possible, bdd::and) != Bdd.FALSE) {
      return Optional.empty();
    }
    return cycle.stream()
        .flatMap(edge -> bdd.support(edge.condition()).stream())
        .filter(
            each ->
                circuit.registers.containsKey(each)
                    || placed.contains(circuit.tests.get(each))
                    || !incoming.containsKey(circuit.tests.get(each)))
        .filter(
            each ->
                bdd.meet(possible, bdd.variable(each))
                    && bdd.meet(possible, bdd.not(bdd.variable(each))))
        .findFirst();
  }
}
