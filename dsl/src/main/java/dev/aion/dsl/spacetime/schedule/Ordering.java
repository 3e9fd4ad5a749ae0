package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.TooComplex;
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

  private final Circuit circuit;
  private final Formulas formulas;
  private final Map<Step, List<Edge>> incoming;
  private final Explanations explanations;
  private final List<Schedule.Entry> entries = new ArrayList<>();
  private final Set<Step> placed = new HashSet<>();
  private int splits;
  private boolean failed;

  Ordering(Circuit circuit, Map<Step, List<Edge>> incoming, Explanations explanations) {
    this.circuit = circuit;
    this.incoming = incoming;
    this.explanations = explanations;
    formulas = circuit.formulas;
  }

  List<Schedule.Entry> order(int possible) {
    order(List.copyOf(incoming.keySet()), possible, List.of());
    return entries;
  }

  private void order(List<Step> steps, int possible, List<String> assumed) {
    Set<Step> among = new HashSet<>(steps);
    Map<Step, List<Edge>> graph = new LinkedHashMap<>();
    for (Step step : steps) {
      circuit.effort.spend(Effort.Kind.SORTING, 1 + incoming.get(step).size());
      if (formulas.meet(step.guard.formula(), possible)) {
        graph.put(
            step,
            incoming.get(step).stream()
                .filter(
                    edge ->
                        among.contains(edge.from()) && formulas.meet(edge.condition(), possible))
                .toList());
      }
    }
    steps.stream().filter(step -> !graph.containsKey(step)).forEach(placed::add);
    for (List<Step> component : new Components(graph).inOrder()) {
      if (component.size() == 1) {
        emit(component.get(0), assumed);
      } else if (!failed) {
        untangle(component, Components.cycle(graph, component), possible, assumed);
      }
      placed.addAll(component);
    }
  }

  private void emit(Step step, List<String> assumed) {
    List<String> conditions = new ArrayList<>(assumed);
    if (!(step.work instanceof Step.Gate gate)) {
      conditions.add(step.guard.java());
    } else if (gate.inputs().isEmpty()) {
      return;
    }
    entries.add(new Schedule.Entry(conditions, step.work));
  }

  private void untangle(
      List<Step> component, List<Edge> cycle, int possible, List<String> assumed) {
    boolean real =
        cycle.stream().map(Edge::condition).reduce(possible, formulas::and) != Formulas.FALSE;
    Optional<Integer> known =
        real
            ? Optional.empty()
            : cycle.stream()
                .flatMap(edge -> formulas.support(edge.condition()).stream())
                .filter(
                    each ->
                        circuit.registers.containsKey(each)
                            || placed.contains(circuit.tests.get(each))
                            || !incoming.containsKey(circuit.tests.get(each)))
                .filter(
                    each ->
                        formulas.meet(possible, formulas.variable(each))
                            && formulas.meet(possible, formulas.not(formulas.variable(each))))
                .findFirst();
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
            : ((Step.Test) circuit.tests.get(variable).work).yes();
    for (Wire answer :
        List.of(
            new Wire(wire.java(), formulas.variable(variable)),
            circuit.not(new Wire(wire.java(), formulas.variable(variable))))) {
      component.forEach(placed::remove);
      order(
          component,
          formulas.and(possible, answer.formula()),
          Stream.concat(assumed.stream(), Stream.of(answer.java())).toList());
    }
  }
}
