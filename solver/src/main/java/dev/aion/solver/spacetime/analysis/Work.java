package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.Location;
import java.util.List;

/** What a step does. */
public sealed interface Work {
  /** A pass over a schedule's work. */
  interface Visitor<R> {
    R gate(Gate work);

    R stop(Stop work);

    R statement(Statement work);

    R start(Start work);

    R test(Test work);

    R search(Search work);
  }

  <R> R accept(Visitor<R> pass);

  /** Null if it has none of the model's Java. */
  default Location location() {
    return null;
  }

  /** Computes a wire. Without inputs, the wire has its value already. */
  record Gate(Wire wire, List<Wire> inputs, boolean conjunctive) implements Work {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.gate(this);
    }
  }

  /** Returns to the host when the instant is over. */
  record Stop() implements Work {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.stop(this);
    }
  }

  record Statement(String java, Location location) implements Work {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.statement(this);
    }
  }

  /** Gives a cell its first value. */
  record Start(Cell cell, String java, Location location) implements Work {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.start(this);
    }
  }

  /** Sets one of two wires. */
  record Test(String java, Wire yes, Wire no, Location location) implements Work {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.test(this);
    }
  }

  /** Runs a universe to its end. */
  record Search(Plan plan, String queue, Location location) implements Work {
    @Override
    public <R> R accept(Visitor<R> pass) {
      return pass.search(this);
    }
  }
}
