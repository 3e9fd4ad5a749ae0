package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.spacetime.model.Term;
import dev.aion.solver.spacetime.model.TooComplex;
import dev.aion.solver.spacetime.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks a process for causality, and orders the work of its instants. */
public final class Planner {
  public static final String CAUSALITY = "spacetime.causality";
  public static final String TWO_UPDATES = "spacetime.two-readwrites";

  private static final int CELLS_PER_HOLDER = 1_000;
  private static final int MOST_BODIES = 1_000;

  final Effort effort;
  private final Diagnostics diagnostics;
  private int cells;
  private int circuits;

  public Planner(Diagnostics diagnostics, Cancellation cancellation) {
    this.diagnostics = diagnostics;
    effort = new Effort(cancellation);
  }

  /** The plan is worthless if errors were found. */
  public Plan plan(Term process) {
    return plan(process, Map.of());
  }

  Plan plan(Term term, Map<Variable, Cell> outer) {
    CircuitBuilder builder = new CircuitBuilder(this);
    Circuit circuit = builder.circuit;
    Wire boot = circuit.register(0);
    builder.prepare(term, outer);
    CircuitBuilder.Exit exit =
        builder.combine(
            Signal.NEVER,
            List.of(
                builder.enter(term, new Signal(boot, null)), builder.resume(term, Signal.START)),
            Branching.Series::new);
    Map<Wire, List<Wire>> sources = new LinkedHashMap<>();
    for (CircuitBuilder.Setting each : exit.settings()) {
      sources.computeIfAbsent(each.register(), unused -> new ArrayList<>()).add(each.wire());
    }
    Map<Wire, Wire> next = new LinkedHashMap<>();
    sources.forEach(
        (register, wires) -> next.put(register, circuit.gate(circuit.closing, wires, false)));
    int reachable = circuit.reachable(boot, next);
    List<Cell> lasting =
        builder.lasting.values().stream()
            .sorted(Comparator.comparing(cell -> cell.variable().id()))
            .toList();
    return new Plan(
        schedule(builder, reachable, false),
        List.copyOf(outer.values()),
        lasting,
        builder.handovers,
        next,
        exit.paused(),
        exit.branching(),
        descent(exit.branching(), circuit, reachable));
  }

  /** The bodies make a circuit of their own, in which those of one child run side by side. */
  private Plan.Descent descent(Branching branching, Circuit parent, int reachable) {
    CircuitBuilder builder = new CircuitBuilder(this);
    Bdd bdd = builder.circuit.bdd;
    Merges merges = new Merges(branching, parent, reachable);
    Map<Branching.Body, Integer> numbers = new LinkedHashMap<>();
    Map<Branching.Body, Wire> starts = new LinkedHashMap<>();
    Map<Cell, Cell> captured = new LinkedHashMap<>();
    int possible = Bdd.TRUE;
    for (Branching.Leaf leaf : branching.leaves().toList()) {
      Branching.Body body = leaf.body();
      if (body == null
          || body.term.equals(new Term.Chain(List.of()))
          || !parent.bdd.meet(leaf.wire().formula(), reachable)) {
        continue;
      }
      if (numbers.size() == MOST_BODIES) {
        throw new TooComplex("it has more than 1,000 `space` bodies");
      }
      Map<Variable, Cell> seen = new HashMap<>();
      body.cells.forEach(
          (variable, cell) ->
              seen.put(variable, captured.computeIfAbsent(cell, unused -> cell(variable))));
      builder.prepare(body.term, seen);
      numbers.put(body, builder.circuit.registers.size());
      Wire start = builder.circuit.register(builder.fresh(body.term));
      int apart = Bdd.TRUE;
      for (Map.Entry<Branching.Body, Wire> other : starts.entrySet()) {

        if (merges.areKeptApart(body, other.getKey())) {
          apart = bdd.and(apart, bdd.not(other.getValue().formula()));
        }
      }
      possible = bdd.and(possible, bdd.or(bdd.not(start.formula()), apart));
      starts.put(body, start);
      builder.enter(body.term, new Signal(start, null));
    }
    return new Plan.Descent(schedule(builder, possible, true), numbers, captured);
  }

  private Schedule schedule(CircuitBuilder builder, int possible, boolean merged) {
    Circuit circuit = builder.circuit;
    Explanations explanations = new Explanations(diagnostics, merged);
    List<Schedule.Entry> entries = new ArrayList<>();
    circuit.opening.forEach(gate -> entries.add(new Schedule.Entry(List.of(), gate)));
    Ordering ordering =
        new Ordering(
            circuit, new Dependencies(circuit, possible, explanations).find(), explanations);
    entries.addAll(ordering.order(possible));
    int first = merged ? Bdd.FALSE : circuit.registers.firstEntry().getValue().formula();
    circuit.closing.stream()
        .filter(gate -> circuit.bdd.meet(gate.wire().formula(), possible))
        .forEach(gate -> entries.add(new Schedule.Entry(List.of(), gate)));
    return new Schedule(
        builder.number,
        circuit.registers.size(),
        circuit.wires,
        entries,
        Collections.unmodifiableSet(builder.remembered),
        builder.transients,
        ordering.accesses(circuit.bdd.and(possible, first)),
        ordering.accesses(circuit.bdd.and(possible, circuit.bdd.not(first))));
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
