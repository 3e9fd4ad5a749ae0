package dev.aion.solver.oz.runtime;

import dev.aion.solver.oz.store.Actor;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Propagator;
import dev.aion.solver.oz.store.Snapshot;
import dev.aion.solver.oz.store.Space;

/** A solution or an alternative: each application copies a snapshot into the running space. */
final class Abstraction extends Node implements Procedure {
  /** What becomes of the snapshot's newest disjunction. */
  enum Kind {
    SOLUTION,
    FIRST_CLAUSE,
    OTHER_CLAUSES
  }

  private final Kind kind;
  private final int treeNode;

  Abstraction(Snapshot snapshot, Kind kind, int treeNode) {
    super(new Object[] {snapshot});
    home = snapshot.home;
    this.kind = kind;
    this.treeNode = treeNode;
  }

  @Override
  public int arity() {
    return 1;
  }

  @Override
  public String name() {
    return kind == Kind.SOLUTION ? "solution" : "alternative";
  }

  @Override
  public void apply(Machine machine, Object[] arguments) {
    Snapshot snapshot = (Snapshot) parts[0];
    Space space = machine.space();
    machine.poll();
    Object[] restored = machine.copier.restore(snapshot, space);
    for (int at = 1; at < restored.length; at++) {
      space.add((Actor) restored[at]);
      if (space.role != Space.Role.PROGRAM && restored[at] instanceof Propagator propagator) {
        // In a solver it had no need to notice that it is entailed.
        propagator.wake(space, true);
      }
    }
    if (kind != Kind.SOLUTION) {
      space.origin = treeNode;
      ((Distributor) restored[snapshot.newestDisjunction()])
          .distribute(machine, kind == Kind.FIRST_CLAUSE);
    }
    machine.store().unify(arguments[0], restored[0]);
  }

  @Override
  protected Node twin() {
    return new Abstraction((Snapshot) parts[0], kind, treeNode);
  }
}
