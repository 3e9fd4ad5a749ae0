package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.spacetime.analysis.CircuitBuilder.Exit;
import dev.aion.solver.spacetime.model.Memory;
import dev.aion.solver.spacetime.model.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds the part of a circuit that goes on from the pauses in a term, once the signal has come.
 */
record Depth(CircuitBuilder builder, Signal after) implements Term.Visitor<Exit> {
  @Override
  public Exit chain(Term.Chain chain) {
    List<Exit> exits = new ArrayList<>();
    Signal next = Signal.NEVER;
    for (Term part : chain.parts()) {
      List<Exit> both = List.of(builder.enter(part, next), resume(part));
      exits.addAll(both);
      next = builder.circuit.any(both.stream().map(Exit::done).toList());
    }
    return builder.combine(next, exits, Branching.Series::new);
  }

  @Override
  public Exit fork(Term.Fork fork) {
    Circuit circuit = builder.circuit;
    List<Exit> arms = fork.parts().stream().map(this::resume).toList();
    List<Signal> ended = new ArrayList<>();
    for (int at = 0; at < arms.size(); at++) {
      Signal done = arms.get(at).done();
      Signal idle = new Signal(circuit.not(builder.selections.get(fork.parts().get(at))), null);
      ended.add(fork.conjunctive() ? done : circuit.any(List.of(done, idle)));
    }
    if (fork.conjunctive()) {
      Signal preempted = held(builder.registers.get(fork));
      return builder.join(fork, arms, circuit.any(List.of(circuit.all(ended), preempted)));
    }
    ended.add(held(builder.selections.get(fork)));
    return builder.join(fork, arms, circuit.all(ended));
  }

  @Override
  public Exit delay(Term.Delay delay) {
    return Exit.through(held(builder.selections.get(delay)));
  }

  @Override
  public Exit repetition(Term.Repetition loop) {
    Exit round = resume(loop.body());
    Exit next = builder.enter(loop.body(), round.done());
    return builder.combine(Signal.NEVER, List.of(round, next), Branching.Series::new);
  }

  @Override
  public Exit choice(Term.Choice choice) {
    return builder.either(List.of(resume(choice.then()), resume(choice.otherwise())));
  }

  @Override
  public Exit scope(Term.Scope scope) {
    Cell cell = builder.lasting.get(scope);
    boolean fresh = cell.variable().memory() == Memory.SINGLE_TIME;
    Signal ready = fresh ? builder.start(cell, held(builder.selections.get(scope))) : after;
    return builder.within(cell, () -> builder.resume(scope.body(), ready));
  }

  @Override
  public Exit cut(Term.Cut cut) {
    return Exit.NONE;
  }

  @Override
  public Exit action(Term.Action action) {
    return Exit.NONE;
  }

  @Override
  public Exit child(Term.Child child) {
    return Exit.NONE;
  }

  @Override
  public Exit search(Term.Search search) {
    return Exit.NONE;
  }

  private Exit resume(Term part) {
    return builder.resume(part, after);
  }

  /** Control that starts from a register, and so needs the signal only to come after its step. */
  private Signal held(Wire register) {
    return new Signal(register, after.after());
  }
}
