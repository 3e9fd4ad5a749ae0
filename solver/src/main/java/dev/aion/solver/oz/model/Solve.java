package dev.aion.solver.oz.model;

import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Statement;
import dev.aion.solver.oz.store.Copier;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Site;
import dev.aion.solver.oz.store.Snapshot;
import dev.aion.solver.oz.store.Space;

/** {@code solve[X: E; U]}. */
public final class Solve extends Statement {
  private final int root;
  private final Statement creation;
  private final Statement query;
  private final int result;
  private final int[] reads;

  /**
   * A solve expression.
   *
   * @param creation creates the variable in the slot {@code root}
   * @param reads the slots that it needs from the statements before it, the result's included
   */
  public Solve(Site site, int root, Statement creation, Statement query, int result, int[] reads) {
    super(site);
    this.root = root;
    this.creation = creation;
    this.query = query;
    this.result = result;
    this.reads = reads;
  }

  @Override
  protected void run(Machine machine, Object[] frame) {
    Solver solver = new Solver(frame);
    machine.adopt(solver);
    solver.resume(machine);
  }

  /** Waits until its space has failed or is stable. */
  private final class Solver extends Spawner {
    private Space space;

    Solver(Object[] frame) {
      super(frame, reads);
    }

    @Override
    protected void resume(Machine machine) {
      if (space == null) {
        space = machine.spawn(Space.Role.PROGRAM, creation, query, parts);
      }
      Space.State state = machine.run(space);
      if (state == Space.State.PREEMPTED) {
        requeue(machine);
      } else if (state == Space.State.BLOCKED) {
        machine.store().watch(space, this);
      } else if (state == Space.State.FAULTY) {
        machine.space().remove(this);
        machine.raise(space.mistake);
      } else {
        machine.space().remove(this);
        Object outcome =
            state == Space.State.FAILED
                ? machine.search.failed(space)
                : machine.search.stable(Snapshot.of(space, parts[root], machine.space()));
        machine.store().unify(parts[result], outcome);
      }
    }

    @Override
    void copySpaces(Copier copier) {
      ((Solver) forward).space = space.copy(copier);
      forward.parts[root] = copier.of(parts[root]);
    }

    @Override
    protected Node twin() {
      return new Solver(parts);
    }
  }
}
