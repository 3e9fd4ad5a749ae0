package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.Term;
import dev.aion.dsl.spacetime.flat.TooComplex;
import dev.aion.dsl.spacetime.flat.Variable;
import dev.aion.dsl.spacetime.validation.Findings;
import dev.aion.solver.Cancellation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks a process for causality, and orders the work of its instants. */
public final class Planner {
  private static final int CELLS_PER_HOLDER = 1_000;
  private static final int MOST_BODIES = 1_000;

  final Effort effort;
  private final Findings findings;
  private int cells;
  private int circuits;

  public Planner(Findings findings, Cancellation cancellation) {
    this.findings = findings;
    effort = new Effort(cancellation);
  }

  /** The plan is worthless if errors were found. */
  public Plan plan(Term process) {
    return plan(process, Map.of());
  }

  Plan plan(Term term, Map<Variable, Cell> outer) {
    Translation translation = new Translation(this);
    Circuit circuit = translation.circuit;
    Wire boot = circuit.register(0);
    translation.prepare(term, outer);
    Translation.Exit exit =
        translation.combine(
            Signal.NEVER,
            List.of(
                translation.enter(term, new Signal(boot, null)),
                translation.resume(term, Signal.START)),
            Branching.Series::new);
    Map<Wire, List<Wire>> sources = new LinkedHashMap<>();
    exit.settings()
        .forEach(
            each ->
                sources
                    .computeIfAbsent(each.register(), unused -> new ArrayList<>())
                    .add(each.wire()));
    Map<Wire, Wire> next = new LinkedHashMap<>();
    sources.forEach(
        (register, wires) -> next.put(register, circuit.gate(circuit.closing, wires, false)));
    int reachable = circuit.reachable(boot, next);
    List<Cell> lasting =
        translation.lasting.values().stream()
            .sorted(Comparator.comparing(cell -> cell.variable().id()))
            .toList();
    return new Plan(
        schedule(translation, reachable, false),
        List.copyOf(outer.values()),
        lasting,
        translation.handovers,
        next,
        exit.paused(),
        exit.branching(),
        descent(exit.branching(), circuit, reachable));
  }

  /** The bodies make a circuit of their own, in which those of one child run side by side. */
  private Plan.Descent descent(Branching branching, Circuit parent, int reachable) {
    Translation translation = new Translation(this);
    Formulas formulas = translation.circuit.formulas;
    Merges merges = new Merges(branching, parent, reachable);
    Map<Branching.Body, Integer> numbers = new LinkedHashMap<>();
    Map<Branching.Body, Wire> starts = new LinkedHashMap<>();
    Map<Cell, Cell> captured = new LinkedHashMap<>();
    int possible = Formulas.TRUE;
    for (Branching.Leaf leaf : branching.leaves().toList()) {
      Branching.Body body = leaf.body();
      if (body == null
          || body.term.equals(new Term.Chain(List.of()))
          || !parent.formulas.meet(leaf.wire().formula(), reachable)) {
        continue;
      }
      if (numbers.size() == MOST_BODIES) {
        throw new TooComplex("it has more than 1,000 `space` bodies");
      }
      Map<Variable, Cell> seen = new HashMap<>();
      body.cells.forEach(
          (variable, cell) ->
              seen.put(variable, captured.computeIfAbsent(cell, unused -> cell(variable))));
      translation.prepare(body.term, seen);
      numbers.put(body, translation.circuit.registers.size());
      Wire start = translation.circuit.register(translation.fresh(body.term));
      int apart = Formulas.TRUE;
      for (Map.Entry<Branching.Body, Wire> other : starts.entrySet()) {

        if (merges.areKeptApart(body, other.getKey())) {
          apart = formulas.and(apart, formulas.not(other.getValue().formula()));
        }
      }
      possible = formulas.and(possible, formulas.or(formulas.not(start.formula()), apart));
      starts.put(body, start);
      translation.enter(body.term, new Signal(start, null));
    }
    return new Plan.Descent(schedule(translation, possible, true), numbers, captured);
  }

  private Schedule schedule(Translation translation, int possible, boolean merged) {
    Circuit circuit = translation.circuit;
    Explanations explanations = new Explanations(findings, merged);
    List<Schedule.Entry> entries = new ArrayList<>();
    circuit.opening.forEach(gate -> entries.add(new Schedule.Entry(List.of(), gate)));
    entries.addAll(
        new Ordering(
                circuit, new Dependencies(circuit, possible, explanations).find(), explanations)
            .order(possible));
    circuit.closing.stream()
        .filter(gate -> circuit.formulas.meet(gate.wire().formula(), possible))
        .forEach(gate -> entries.add(new Schedule.Entry(List.of(), gate)));
    return new Schedule(
        translation.number,
        circuit.registers.size(),
        circuit.wires,
        entries,
        Collections.unmodifiableSet(translation.remembered),
        translation.transients);
  }

  int number() {
    effort.spend(Effort.Kind.CIRCUITS, 1);
    return circuits++;
  }

  Cell cell(Variable variable) {
    String name = variable.shortName();
    return new Cell(
        cells / CELLS_PER_HOLDER, (name.isEmpty() ? "self" : name) + "_" + cells++, variable);
  }
}
