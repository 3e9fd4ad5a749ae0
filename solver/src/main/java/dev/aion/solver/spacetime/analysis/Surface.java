package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.Location;
import dev.aion.solver.spacetime.analysis.CircuitBuilder.Exit;
import dev.aion.solver.spacetime.model.Access;
import dev.aion.solver.spacetime.model.Memory;
import dev.aion.solver.spacetime.model.Place;
import dev.aion.solver.spacetime.model.Term;
import dev.aion.solver.spacetime.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds the part of a circuit that starts a term when the signal comes. */
record Surface(CircuitBuilder builder, Signal go) implements Term.Visitor<Exit> {
  @Override
  public Exit chain(Term.Chain chain) {
    List<Exit> exits = new ArrayList<>();
    Signal next = go;
    for (Term part : chain.parts()) {
      exits.add(builder.enter(part, next));
      next = exits.get(exits.size() - 1).done();
    }
    return builder.combine(next, exits, Branching.Series::new);
  }

  @Override
  public Exit fork(Term.Fork fork) {
    List<Exit> arms = fork.parts().stream().map(arm -> builder.enter(arm, go)).toList();
    return builder.join(fork, arms, builder.circuit.all(arms.stream().map(Exit::done).toList()));
  }

  @Override
  public Exit delay(Term.Delay delay) {
    if (delay.stops()) {
      builder.circuit.step(go.wire(), List.of(go), new Work.Stop());
    }
    CircuitBuilder.Setting resting =
        new CircuitBuilder.Setting(builder.registers.get(delay), go.wire());
    return new Exit(Signal.NEVER, go.wire(), List.of(resting), Branching.NONE);
  }

  @Override
  public Exit cut(Term.Cut cut) {
    return branch(null);
  }

  @Override
  public Exit child(Term.Child child) {
    return branch(new Branching.Body(child, builder.visible(child)));
  }

  private Exit branch(Branching.Body body) {
    return new Exit(go, Wire.FALSE, List.of(), new Branching.Leaf(go.wire(), body));
  }

  @Override
  public Exit action(Term.Action action) {
    Location at = action.code().place().location();
    return Exit.through(builder.step(go, action.code(), java -> new Work.Statement(java, at)));
  }

  @Override
  public Exit repetition(Term.Repetition loop) {
    return builder.enter(loop.body(), go);
  }

  @Override
  public Exit choice(Term.Choice choice) {
    int variable = builder.fresh(choice);
    Bdd bdd = builder.circuit.bdd;
    int holds = bdd.variable(variable);
    Wire yes = builder.circuit.wire(bdd.and(go.wire().formula(), holds));
    Wire no = builder.circuit.wire(bdd.and(go.wire().formula(), bdd.not(holds)));
    Location at = choice.condition().place().location();
    Step test =
        builder.step(go, choice.condition(), java -> new Work.Test(java, yes, no, at)).after();
    builder.circuit.tests.put(variable, test);
    Exit then = builder.enter(choice.then(), new Signal(yes, test));
    return builder.either(List.of(then, builder.enter(choice.otherwise(), new Signal(no, test))));
  }

  @Override
  public Exit scope(Term.Scope scope) {
    Cell cell = builder.planner.cell(scope.variable());
    builder.transients.add(cell);
    Signal ready = builder.start(cell, go);
    Exit exit = builder.within(cell, () -> builder.enter(scope.body(), ready));
    if (!exit.paused().isFalse() && cell.variable().memory() != Memory.SINGLE_TIME) {
      builder.handovers.add(new Plan.Handover(exit.paused(), cell, builder.lasting.get(scope)));
    }
    return exit;
  }

  /** From outside, a universe is one step. It leaves {@code world_line} variables as they were. */
  @Override
  public Exit search(Term.Search search) {
    Plan plan = builder.planner.plan(search.body(), builder.visible(search.body()));
    Place place = search.queue().place();
    Signal done =
        builder.step(go, search.queue(), queue -> new Work.Search(plan, queue, place.location()));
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
    for (Map.Entry<Variable, Access.Mode> each : modes.entrySet()) {
      Access access = new Access(each.getKey(), each.getValue(), Access.Growth.NEVER, place);
      builder.touch(done.after(), access, "the universe");
    }
    return Exit.through(done);
  }
}
