package dev.aion.solver.msvl.temporal;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What is left of a program for the next state: the normal form's future component. */
public sealed interface Future extends Part {
  /** The future that asks for nothing. */
  Future ANY = new Any();

  /** A whole program, before its first state. */
  static Future of(Machine machine) {
    return new Run(machine.model.body(), machine.scope);
  }

  /** A pass over futures. */
  interface Visitor<R> {
    R any(Any any);

    R run(Run run);

    R framed(Framed framed);

    R store(Store store);

    R both(Both both);

    R then(Then then);

    R beside(Beside beside);

    R projected(Projected projected);
  }

  <R> R accept(Visitor<R> visitor);

  /** Starts this future in the context's state. */
  void resume(Reducer reducer, Interval interval, State previous);

  /** The future as a program would say it. */
  Statement statement(Location place);

  @Override
  default Future freeze() {
    return this;
  }

  /** {@code true}. */
  record Any() implements Future {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.any(this);
    }

    @Override
    public void resume(Reducer reducer, Interval interval, State previous) {}

    @Override
    public Statement statement(Location place) {
      return new Statement.And(List.of(), place);
    }
  }

  /** A statement that has not started yet. */
  record Run(Statement body, Scope scope) implements Future {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.run(this);
    }

    @Override
    public void resume(Reducer reducer, Interval interval, State previous) {
      reducer.reduce(body, new Context(interval, scope, previous));
    }

    @Override
    public Statement statement(Location place) {
      return body;
    }
  }

  /** A frame after its first state. */
  record Framed(Statement.Frame frame, Scope scope) implements Future {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.framed(this);
    }

    @Override
    public void resume(Reducer reducer, Interval interval, State previous) {
      reducer.present.keep(frame.framed(), scope, previous, frame.place());
      interval.add(this);
    }

    @Override
    public Statement statement(Location place) {
      return new Statement.And(
          List.of(new Statement.StateFrame(frame.framed(), place), frame), place);
    }
  }

  /**
   * The second state of {@code :=}, in which its interval ends.
   *
   * @param fixed whether the index is written as a constant
   */
  record Store(Storage storage, int index, boolean fixed, long value, Location origin)
      implements Future {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.store(this);
    }

    @Override
    public void resume(Reducer reducer, Interval interval, State previous) {
      reducer.store(this);
      interval.end(origin);
    }

    @Override
    public Statement statement(Location place) {
      Statement assignment =
          new Statement.Assign(
              storage.read(storage.variable, index, place),
              new Term.Constant(value, storage.variable.logical()),
              Statement.Goal.ANY,
              place);
      return new Statement.And(List.of(assignment, new Statement.Length(Term.of(0), place)), place);
    }
  }

  /** A conjunction. */
  record Both(Future left, Future right) implements Future {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.both(this);
    }

    @Override
    public void resume(Reducer reducer, Interval interval, State previous) {
      left.resume(reducer, interval, previous);
      right.resume(reducer, interval, previous);
    }

    @Override
    public Statement statement(Location place) {
      Set<Statement> parts = new LinkedHashSet<>();
      for (Future conjunct : conjuncts()) {
        Statement whole = conjunct.statement(place);
        parts.addAll(whole instanceof Statement.And ? whole.parts() : List.of(whole));
      }
      return new Statement.And(List.copyOf(parts), place);
    }

    /** The parts that are not themselves conjunctions, from the left. */
    public List<Future> conjuncts() {
      List<Future> conjuncts = new ArrayList<>();
      collect(this, conjuncts);
      return conjuncts;
    }

    private static void collect(Future future, List<Future> conjuncts) {
      if (future instanceof Both both) {
        collect(both.left, conjuncts);
        collect(both.right, conjuncts);
      } else {
        conjuncts.add(future);
      }
    }
  }

  /** A sequence whose first part is under way. */
  record Then(Future first, Statement rest, Scope scope) implements Future {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.then(this);
    }

    @Override
    public void resume(Reducer reducer, Interval interval, State previous) {
      Interval inner = reducer.within(interval, true);
      inner.sequel = rest;
      first.resume(reducer, inner, previous);
      reducer.watch(new Sequel(inner, rest, interval, scope));
    }

    @Override
    public Statement statement(Location place) {
      return new Statement.Chop(first.statement(place), rest, place);
    }
  }

  /** Two processes, neither of which has ended. */
  record Beside(Future left, Future right) implements Future {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.beside(this);
    }

    @Override
    public void resume(Reducer reducer, Interval interval, State previous) {
      Fork fork =
          new Fork(reducer.within(interval, false), reducer.within(interval, false), interval);
      left.resume(reducer, fork.left(), previous);
      right.resume(reducer, fork.right(), previous);
      reducer.watch(fork);
    }

    @Override
    public Statement statement(Location place) {
      return new Statement.Parallel(left.statement(place), right.statement(place), place);
    }
  }

  /**
   * A projection whose process of that index is under way.
   *
   * @param coarse what the coarse statement does when the process ends; null if it has ended itself
   * @param meeting the coarse statement's latest state
   */
  record Projected(
      Statement.Projection projection,
      int index,
      Scope scope,
      Future fine,
      Future coarse,
      State meeting)
      implements Future {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.projected(this);
    }

    /** The same process of the same projection, at another point. */
    public Projected with(Future otherFine, Future otherCoarse, State otherMeeting) {
      return new Projected(projection, index, scope, otherFine, otherCoarse, otherMeeting);
    }

    @Override
    public void resume(Reducer reducer, Interval interval, State previous) {
      reducer.watch(Rendezvous.resume(this, reducer, interval, previous));
    }

    @Override
    public Statement statement(Location place) {
      List<Statement> rest =
          projection.processes().subList(index + 1, projection.processes().size());
      Statement last =
          coarse == null ? new Statement.Length(Term.of(0), place) : coarse.statement(place);
      return new Statement.Chop(
          fine.statement(place),
          rest.isEmpty() ? last : new Statement.Projection(rest, last, place),
          place);
    }
  }
}
