package dev.aion.dsl.spacetime.schedule;

import dev.aion.dsl.spacetime.flat.Access;
import dev.aion.dsl.spacetime.flat.Code;
import dev.aion.dsl.spacetime.flat.Memory;
import dev.aion.dsl.spacetime.flat.Term;
import dev.aion.dsl.spacetime.flat.TooComplex;
import dev.aion.dsl.spacetime.flat.Variable;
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
 * Builds a term's circuit. A term is translated once for each way of entering it in an instant, and
 * once for resuming it; only the entries are copies, so the size is at worst quadratic.
 */
final class Translation {
  /** The variables of formulas that each term may use, one for each copy of it. */
  private static final int COPIES = 1 << 12;

  final Circuit circuit;
  final List<Cell> transients = new ArrayList<>();
  final Map<Term, Cell> lasting = new IdentityHashMap<>();
  final List<Plan.Handover> handovers = new ArrayList<>();
  final Set<Cell> remembered = new LinkedHashSet<>();
  final int number;
  private final Planner planner;
  private final Map<Variable, Cell> cells = new HashMap<>();
  private final Map<Term, Integer> positions = new IdentityHashMap<>();
  private final Map<Term, Wire> registers = new IdentityHashMap<>();
  private final Map<Term, Wire> selections = new IdentityHashMap<>();

  /** A register that is set for the next instant if the wire is. */
  record Setting(Wire register, Wire wire) {}

  /** How one copy of a term ends its instant. */
  record Exit(Signal done, Wire paused, List<Setting> settings, Branching branching) {
    static final Exit NONE = through(Signal.NEVER);

    static Exit through(Signal done) {
      return new Exit(done, Wire.FALSE, List.of(), Branching.NONE);
    }
  }

  Translation(Planner planner) {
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
    if (term instanceof Term.Action action) {
      return Exit.through(
          step(go, action.code(), java -> new Step.Statement(java, action.code().place())));
    }
    if (term instanceof Term.Delay delay) {
      if (delay.stops()) {
        circuit.step(go.wire(), List.of(go), new Step.Statement("stopped = true", null));
      }
      return new Exit(
          Signal.NEVER,
          go.wire(),
          List.of(new Setting(registers.get(term), go.wire())),
          Branching.NONE);
    }
    if (term instanceof Term.Cut || term instanceof Term.Child) {
      Branching.Body body =
          term instanceof Term.Child child ? new Branching.Body(child, visible(child)) : null;
      return new Exit(go, Wire.FALSE, List.of(), new Branching.Leaf(go.wire(), body));
    }
    if (term instanceof Term.Chain) {
      List<Exit> exits = new ArrayList<>();
      Signal next = go;
      for (Term part : term.parts()) {
        exits.add(enter(part, next));
        next = exits.get(exits.size() - 1).done;
      }
      return combine(next, exits, Branching.Series::new);
    }
    if (term instanceof Term.Fork fork) {
      List<Exit> arms = fork.parts().stream().map(arm -> enter(arm, go)).toList();
      return join(fork, arms, circuit.all(arms.stream().map(Exit::done).toList()));
    }
    if (term instanceof Term.Choice choice) {
      return choose(choice, go);
    }
    if (term instanceof Term.Scope scope) {
      return declare(scope, go);
    }
    return term instanceof Term.Search search
        ? search(search, go)
        : enter(((Term.Repetition) term).body(), go);
  }

  /** Goes on from the pauses inside the term, once the signal has come. */
  Exit resume(Term term, Signal after) {
    Wire selection = selections.get(term);
    if (selection.isFalse()) {
      return Exit.NONE;
    }
    if (term instanceof Term.Delay) {
      return Exit.through(held(selection, after));
    }
    if (term instanceof Term.Chain) {
      List<Exit> exits = new ArrayList<>();
      Signal next = Signal.NEVER;
      for (Term part : term.parts()) {
        List<Exit> both = List.of(enter(part, next), resume(part, after));
        exits.addAll(both);
        next = circuit.any(both.stream().map(Exit::done).toList());
      }
      return combine(next, exits, Branching.Series::new);
    }
    if (term instanceof Term.Fork fork) {
      return resumeArms(fork, after);
    }
    if (term instanceof Term.Repetition loop) {
      Exit round = resume(loop.body(), after);
      return combine(
          Signal.NEVER, List.of(round, enter(loop.body(), round.done)), Branching.Series::new);
    }
    if (term instanceof Term.Scope scope) {
      Cell cell = lasting.get(scope);
      Signal ready =
          cell.variable().memory() == Memory.SINGLE_TIME
              ? start(cell, held(selection, after))
              : after;
      return within(cell, () -> resume(scope.body(), ready));
    }
    return either(term.parts().stream().map(part -> resume(part, after)).toList());
  }

  /** A register is only set while its scopes are, so only the order is taken from the signal. */
  private static Signal held(Wire register, Signal after) {
    return new Signal(register, after.after());
  }

  private Exit resumeArms(Term.Fork fork, Signal after) {
    List<Exit> arms = fork.parts().stream().map(arm -> resume(arm, after)).toList();
    List<Signal> ended = new ArrayList<>();
    for (int at = 0; at < arms.size(); at++) {
      Signal idle = new Signal(circuit.not(selections.get(fork.parts().get(at))), null);
      ended.add(
          fork.conjunctive() ? arms.get(at).done : circuit.any(List.of(arms.get(at).done, idle)));
    }
    if (fork.conjunctive()) {
      return join(
          fork, arms, circuit.any(List.of(circuit.all(ended), held(registers.get(fork), after))));
    }
    ended.add(held(selections.get(fork), after));

    return join(fork, arms, circuit.all(ended));
  }

  /**
   * If some arms of a conjunction end and others pause, all are dropped and it ends next instant.
   */
  private Exit join(Term.Fork fork, List<Exit> arms, Signal done) {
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

  private Exit choose(Term.Choice choice, Signal go) {
    int variable = fresh(choice);
    Formulas formulas = circuit.formulas;
    int holds = formulas.variable(variable);
    Wire yes = circuit.wire(formulas.and(go.wire().formula(), holds));
    Wire no = circuit.wire(formulas.and(go.wire().formula(), formulas.not(holds)));
    Step test =
        step(
                go,
                choice.condition(),
                java -> new Step.Test(java, yes, no, choice.condition().place()))
            .after();
    circuit.tests.put(variable, test);
    return either(
        List.of(
            enter(choice.then(), new Signal(yes, test)),
            enter(choice.otherwise(), new Signal(no, test))));
  }

  private Exit declare(Term.Scope scope, Signal go) {
    Cell cell = planner.cell(scope.variable());
    transients.add(cell);
    Signal ready = start(cell, go);
    Exit exit = within(cell, () -> enter(scope.body(), ready));
    if (!exit.paused.isFalse() && cell.variable().memory() != Memory.SINGLE_TIME) {
      handovers.add(new Plan.Handover(exit.paused, cell, lasting.get(scope)));
    }
    return exit;
  }

  private Signal start(Cell cell, Signal go) {
    Code initial = cell.variable().initial();
    return initial.java().isEmpty()
        ? go
        : step(go, initial, java -> new Step.Start(cell, java, initial.place()));
  }

  /**
   * From outside, a universe is one step. It puts {@code world_line} variables back as they were.
   */
  private Exit search(Term.Search search, Signal go) {
    Plan plan = planner.plan(search.body(), visible(search.body()));
    Signal done =
        step(go, search.queue(), queue -> new Step.Search(plan, queue, search.queue().place()));
    Map<Variable, Access.Mode> modes = new LinkedHashMap<>();
    for (Access access : search.body().free()) {
      if (access.mode() != Access.Mode.NONE) {
        boolean writes = access.mode().writes() && access.variable().memory() != Memory.WORLD_LINE;
        modes.merge(
            access.variable(),
            writes ? access.mode() : Access.Mode.READ,
            (one, other) -> one == other ? one : Access.Mode.READWRITE);
      }
    }
    modes.forEach(
        (variable, mode) ->
            touch(
                done.after(),
                new Access(variable, mode, Access.Growth.NEVER, search.queue().place())));
    return Exit.through(done);
  }

  private Map<Variable, Cell> visible(Term term) {
    Map<Variable, Cell> visible = new LinkedHashMap<>();
    term.free().forEach(access -> visible.put(access.variable(), cells.get(access.variable())));
    return visible;
  }

  private Exit within(Cell cell, Supplier<Exit> body) {
    Cell outer = cells.put(cell.variable(), cell);
    Exit exit = body.get();
    cells.put(cell.variable(), outer);
    return exit;
  }

  private Signal step(Signal go, Code code, Function<String, Step.Work> work) {
    Step step = circuit.step(go.wire(), List.of(go), work.apply(code.with(this::field)));
    code.accesses().forEach(access -> touch(step, access));
    return new Signal(go.wire(), step);
  }

  private void touch(Step step, Access access) {
    if (access.mode().isOrdered()) {
      step.touches.add(new Step.Touch(step, cells.get(access.variable()), access));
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

  private Exit either(List<Exit> exits) {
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
