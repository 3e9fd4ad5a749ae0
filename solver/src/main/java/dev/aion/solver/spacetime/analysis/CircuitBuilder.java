package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.spacetime.model.Access;
import dev.aion.solver.spacetime.model.Code;
import dev.aion.solver.spacetime.model.Term;
import dev.aion.solver.spacetime.model.TooComplex;
import dev.aion.solver.spacetime.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Builds a term's circuit as Esterel's compilers do. A term's surface is what runs when it is
 * entered, and its depth what runs when it resumes. The surface is copied for each way of entering
 * it in one instant, which cures reincarnation at a size that is at worst quadratic.
 */
final class CircuitBuilder {
  /** The variables of formulas that each term may use, one for each copy of it. */
  private static final int COPIES = 1 << 12;

  final Circuit circuit;
  final List<Cell> transients = new ArrayList<>();
  final Map<Term, Cell> lasting = new IdentityHashMap<>();
  final List<Plan.Handover> handovers = new ArrayList<>();
  final Set<Cell> remembered = new LinkedHashSet<>();
  final int number;
  final Planner planner;
  private final Map<Variable, Cell> cells = new HashMap<>();
  private final Map<Term, Integer> positions = new IdentityHashMap<>();
  final Map<Term, Wire> registers = new IdentityHashMap<>();

  /** For each term, the wire that says whether control rests in it. */
  final Map<Term, Wire> selections = new IdentityHashMap<>();

  /** A register that is set for the next instant if the wire is. */
  record Setting(Wire register, Wire wire) {}

  /** How one copy of a term ends its instant. */
  record Exit(Signal done, Wire paused, List<Setting> settings, Branching branching) {
    static final Exit NONE = through(Signal.NEVER);

    static Exit through(Signal done) {
      return new Exit(done, Wire.FALSE, List.of(), Branching.NONE);
    }
  }

  CircuitBuilder(Planner planner) {
    this.planner = planner;
    number = planner.number();
    circuit = new Circuit(planner.effort);
  }

  /** Readies a term whose free variables have these cells. */
  void prepare(Term term, Map<Variable, Cell> outer) {
    cells.putAll(outer);
    if (!selections.containsKey(term)) {
      positions.put(term, positions.size() * COPIES);
      survey(term);
    }
  }

  /** A variable for formulas. They are ordered as the text is, which keeps the diagrams small. */
  int fresh(Term term) {
    int variable = positions.merge(term, 2, Integer::sum);
    if (variable % COPIES == 0) {
      throw new TooComplex("a statement can be reached in too many ways within one instant");
    }
    return variable;
  }

  /** Makes the registers, and returns the wire that says whether control rests in the term. */
  private Wire survey(Term term) {
    if (term instanceof Term.Delay || term instanceof Term.Fork || term instanceof Term.Choice) {
      positions.putIfAbsent(term, positions.size() * COPIES);
    }
    List<Wire> inside = new ArrayList<>();
    if (!(term instanceof Term.Child || term instanceof Term.Search)) {
      term.parts().forEach(part -> inside.add(survey(part)));
    }
    if (term instanceof Term.Delay
        || term instanceof Term.Fork fork
            && fork.conjunctive()
            && inside.stream().anyMatch(each -> !each.isFalse())) {
      registers.put(term, circuit.register(fresh(term)));
      inside.add(registers.get(term));
    }
    Wire selection = circuit.gate(circuit.opening, inside, false);
    selections.put(term, selection);
    if (term instanceof Term.Scope scope && !selection.isFalse()) {
      lasting.put(term, planner.cell(scope.variable()));
    }
    return selection;
  }

  Exit enter(Term term, Signal go) {
    if (go.wire().isFalse()) {
      return Exit.NONE;
    }
    circuit.effort.spend(Effort.Kind.TERMS, 1);
    return term.accept(new Surface(this, go));
  }

  /** Goes on from the pauses inside the term, once the signal has come. */
  Exit resume(Term term, Signal after) {
    return selections.get(term).isFalse() ? Exit.NONE : term.accept(new Depth(this, after));
  }

  /**
   * If some arms of a conjunction end and others pause, all are dropped and it ends next instant.
   */
  Exit join(Term.Fork fork, List<Exit> arms, Signal done) {
    Exit whole = combine(done, arms, parts -> new Branching.Merge(fork.conjunctive(), parts));
    Wire someEnded =
        fork.conjunctive()
            ? circuit.gate(
                circuit.closing, arms.stream().map(arm -> arm.done.wire()).toList(), false)
            : Wire.FALSE;
    Wire preempted = circuit.gate(circuit.closing, List.of(someEnded, whole.paused), true);
    if (preempted.isFalse()) {
      return whole;
    }
    List<Setting> settings = new ArrayList<>(List.of(new Setting(registers.get(fork), preempted)));
    for (Setting each : whole.settings) {
      settings.add(
          new Setting(
              each.register,
              circuit.gate(circuit.closing, List.of(each.wire, circuit.not(preempted)), true)));
    }
    return new Exit(done, whole.paused, settings, whole.branching);
  }

  Signal start(Cell cell, Signal go) {
    Code initial = cell.variable().initial();
    return initial.java().isEmpty()
        ? go
        : step(go, initial, java -> new Work.Start(cell, java, initial.place().location()));
  }

  /** The cells of the term's free variables. */
  Map<Variable, Cell> visible(Term term) {
    Map<Variable, Cell> visible = new LinkedHashMap<>();
    term.free().forEach(access -> visible.put(access.variable(), cells.get(access.variable())));
    return visible;
  }

  Exit within(Cell cell, Supplier<Exit> body) {
    Cell outer = cells.put(cell.variable(), cell);
    Exit exit = body.get();
    cells.put(cell.variable(), outer);
    return exit;
  }

  Signal step(Signal go, Code code, Function<String, Work> work) {
    Step step = circuit.step(go.wire(), List.of(go), work.apply(code.with(this::field)));
    code.accesses().forEach(access -> touch(step, access, code.quoted()));
    return new Signal(go.wire(), step);
  }

  void touch(Step step, Access access, String quoted) {
    if (access.mode().isOrdered()) {
      step.touches.add(new Step.Touch(step, cells.get(access.variable()), access, quoted));
    }
  }

  private String field(Access access) {
    Cell cell = cells.get(access.variable());
    if (access.mode() != Access.Mode.PAST) {
      return cell.field();
    }
    remembered.add(cell);
    return Schedule.past(cell, number);
  }

  Exit either(List<Exit> exits) {
    return combine(
        circuit.any(exits.stream().map(Exit::done).toList()), exits, Branching.Series::new);
  }

  Exit combine(Signal done, List<Exit> exits, Function<List<Branching>, Branching> branching) {
    return new Exit(
        done,
        circuit.gate(circuit.closing, exits.stream().map(Exit::paused).toList(), false),
        exits.stream().flatMap(each -> each.settings.stream()).toList(),
        Branching.of(exits.stream().map(Exit::branching).toList(), branching));
  }
}
