package dev.aion.solver.msvl.reduction;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Procedure;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Statement.States;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * Reduces a program for one state, to one product of its semi-normal form.
 *
 * <p>It takes apart the temporal operators, and hands everything about values to a {@link Present}.
 * A statement that cannot go on waits. When all do, lengths that nothing states are chosen,
 * shortest first, and values are settled.
 */
final class Reducer {
  private static final int MOST_CALLS = 100_000;
  private static final int MANY_INTERVALS = 256;

  final Present present;

  private final Machine machine;
  private final List<Interval> intervals = new ArrayList<>();
  private final List<Junction> junctions = new ArrayList<>();
  private final List<Waiting> guards = new ArrayList<>();
  private Choices choices;
  private Interval whole;
  private int calls;

  /** Counts the searches for an interval to decide. */
  private long pass;

  private record Waiting(Statement statement, Context context) {
    boolean needsLength() {
      return statement instanceof Statement.Throughout;
    }
  }

  Reducer(Machine machine, Present present) {
    this.machine = machine;
    this.present = present;
  }

  /**
   * Reduces one state, and returns what is left for the next; null if this is the last.
   *
   * @throws Conflict if these choices lead to no state
   */
  Future step(Future program, State previous, Choices made) {
    choices = made;
    calls = 0;
    intervals.clear();
    junctions.clear();
    guards.clear();
    present.begin(made);
    whole = new Interval(null, false);
    intervals.add(whole);
    program.resume(this, whole, previous);
    do {
      machine.cancellation.poll();
    } while (retry()
        || chooseLength(true)
        || present.settle(isUnfinished())
        || chooseLength(false));
    if (!guards.isEmpty()) {
      throw new Conflict(
          () -> "a condition depends on its own outcome", guards.get(0).statement.place());
    }
    present.finish();
    return whole.ends() ? null : whole.freeze();
  }

  private boolean isUnfinished() {
    return !junctions.isEmpty()
        || !guards.isEmpty() && guards.stream().anyMatch(Waiting::needsLength);
  }

  /** What is added to a list during its pass is tried in that pass too. */
  private boolean retry() {
    boolean progress = present.retry();
    int kept = 0;
    for (int at = 0; at < guards.size(); at++) {
      Waiting guard = guards.get(at);
      if (!attempt(guard.statement, guard.context)) {
        guards.set(kept++, guard);
      }
    }
    progress |= truncate(guards, kept);
    int before = intervals.size();
    kept = 0;
    for (int at = 0; at < junctions.size(); at++) {
      Junction junction = junctions.get(at);
      if (!junction.advance(this)) {
        junctions.set(kept++, junction);
      }
    }
    return truncate(junctions, kept) || progress || intervals.size() > before;
  }

  static boolean truncate(List<?> list, int size) {
    boolean shorter = size < list.size();
    while (list.size() > size) {
      list.remove(list.size() - 1);
    }
    return shorter;
  }

  /** Decides an innermost open interval; if cautious, only one in which no guard is waiting. */
  private boolean chooseLength(boolean cautious) {
    if (junctions.isEmpty() && whole.isDecided()) {
      return false;
    }
    pass++;
    intervals.removeIf(Interval::isDecided);
    for (Interval interval : intervals) {
      occupy(interval.outer);
    }
    for (Waiting guard : guards) {
      occupy(cautious && !guard.needsLength() ? guard.context.interval() : null);
    }
    // Where nothing starts at an interval's end, many can be decided without a pass between them.
    boolean together =
        intervals.size() > MANY_INTERVALS
            && guards.isEmpty()
            && junctions.stream().allMatch(Fork.class::isInstance);
    boolean any = false;
    for (int at = 0; at < intervals.size() && (together || !any); at++) {
      Interval interval = intervals.get(at);
      if (!interval.isDecided() && interval.busyIn != pass) {
        decide(interval);
        any = true;
      }
    }
    return any;
  }

  private void occupy(Interval innermost) {
    for (Interval each = innermost; each != null && each.busyIn != pass; each = each.outer) {
      each.busyIn = pass;
    }
  }

  private void decide(Interval interval) {
    Location place = machine.model.body().place();
    if (choices.pick(2) == 0) {
      interval.end(place);
    } else {
      interval.proceed(place);
      if (interval.finite) {
        choices.stretch();
      }
    }
  }

  /** A new interval inside the outer one. */
  Interval within(Interval outer, boolean followed) {
    Interval inner = new Interval(outer, followed || outer.finite);
    intervals.add(inner);
    return inner;
  }

  void watch(Junction junction) {
    if (!junction.advance(this)) {
      junctions.add(junction);
    }
  }

  /** Starts the statement in this state. */
  void reduce(Statement statement, Context context) {
    if (!attempt(statement, context)) {
      guards.add(new Waiting(statement, context));
    }
  }

  /** Starts the statement, unless it must wait for a value or for its interval's decision. */
  private boolean attempt(Statement statement, Context context) {
    if (statement instanceof Statement.Update) {
      context.interval().proceed(statement.place());
      present.post(statement, context);
    } else if (statement instanceof Statement.And and) {
      for (int at = 0; at < and.parts().size(); at++) {
        reduce(and.parts().get(at), context);
      }
    } else if (statement instanceof Statement.While loop) {
      return loop(loop, context);
    } else if (statement instanceof Statement.Chop chop) {
      Interval inner = within(context.interval(), true);
      reduce(chop.first(), context.in(inner));
      watch(new Sequel(inner, chop.rest(), context.interval(), context.scope()));
    } else if (statement instanceof Statement.If choice) {
      Present.Truth truth = present.test(choice.condition(), context);
      if (truth == Present.Truth.NOT_YET) {
        return false;
      }
      reduce(truth == Present.Truth.YES ? choice.whenTrue() : choice.whenFalse(), context);
    } else if (statement instanceof Statement.Length length) {
      return length(length, context);
    } else if (statement instanceof Statement.Halt halt) {
      return halt(halt, context);
    } else if (statement instanceof Statement.Throughout throughout) {
      return throughout(throughout, context);
    } else {
      unguarded(statement, context);
    }
    return true;
  }

  private void unguarded(Statement statement, Context context) {
    Interval interval = context.interval();
    if (statement instanceof Statement.Frame frame) {
      interval.add(new Future.Framed(frame, context.scope()));
    } else if (statement instanceof Statement.StateFrame frame) {
      present.keep(frame.framed(), context.scope(), context.previous(), frame.place());
    } else if (statement instanceof Statement.Or or) {
      reduce(or.parts().get(choices.pick(or.parts().size())), context);
    } else if (statement instanceof Statement.Next next) {
      later(next.body(), next.place(), context);
    } else if (statement instanceof Statement.Parallel parallel) {
      Fork fork = new Fork(within(interval, false), within(interval, false), interval);
      reduce(parallel.left(), context.in(fork.left()));
      reduce(parallel.right(), context.in(fork.right()));
      watch(fork);
    } else if (statement instanceof Statement.Projection projection) {
      watch(Rendezvous.start(projection, this, context));
    } else if (statement instanceof Statement.Exists exists) {
      List<Storage> fresh = new ArrayList<>();
      exists.locals().forEach(local -> fresh.add(machine.local(local)));
      reduce(exists.body(), context.with(context.scope().with(exists.locals(), fresh)));
    } else if (statement instanceof Statement.Call call) {
      call(call, context);
    } else {
      if (statement instanceof Statement.Constraint constraint && constraint.mixed()) {
        interval.proceed(statement.place());
      }
      present.post(statement, context);
    }
  }

  private static void later(Statement body, Location place, Context context) {
    context.interval().proceed(place);
    context.interval().add(new Future.Run(body, context.scope()));
  }

  private boolean loop(Statement.While loop, Context context) {
    Present.Truth truth = present.test(loop.condition(), context);
    if (truth == Present.Truth.NO) {
      context.interval().end(loop.place());
    } else if (truth == Present.Truth.YES) {
      Interval round = within(context.interval(), true);
      round.proceed(loop.place());
      reduce(loop.body(), context.in(round));
      context.interval().add(new Sequel(round, loop, context.interval(), context.scope()));
    }
    return truth != Present.Truth.NOT_YET;
  }

  private boolean halt(Statement.Halt halt, Context context) {
    Present.Truth truth = present.test(halt.condition(), context);
    if (truth == Present.Truth.YES) {
      context.interval().end(halt.place());
    } else if (truth == Present.Truth.NO) {
      later(halt, halt.place(), context);
    }
    return truth != Present.Truth.NOT_YET;
  }

  private boolean length(Statement.Length length, Context context) {
    Location place = length.place();
    Term steps = length.steps();
    if (steps instanceof Term.Constant constant && constant.value() >= 0) {
      if (constant.value() == 0) {
        context.interval().end(place);
      } else {
        later(new Statement.Length(Term.of(constant.value() - 1), place), place, context);
      }
      return true;
    }
    Present.Truth over =
        present.test(new Term.Binary(Operator.EQUAL, steps, Term.of(0), place), context);
    if (over == Present.Truth.YES) {
      context.interval().end(place);
    } else if (over == Present.Truth.NO) {
      present.post(
          new Statement.Constraint(
              new Term.Binary(Operator.GREATER, steps, Term.of(0), place), place),
          context);
      Term left = new Term.Binary(Operator.MINUS, steps, Term.of(1), place);
      later(new Statement.Length(present.recall(left, context, place), place), place, context);
    }
    return over != Present.Truth.NOT_YET;
  }

  private boolean throughout(Statement.Throughout throughout, Context context) {
    Interval interval = context.interval();
    States states = throughout.states();
    if (states != States.ALL && !interval.isDecided()) {
      return false;
    }
    if (states == States.ALL || interval.ends() == (states == States.LAST)) {
      reduce(throughout.body(), context);
    }
    interval.add(new Future.Run(throughout, context.scope()));
    return true;
  }

  private void call(Statement.Call call, Context context) {
    Location place = call.place();
    if (++calls > MOST_CALLS) {
      throw new Fault(place, Fault.TOO_DEEP, "More than 100,000 calls start in one state");
    }
    machine.cancellation.poll();
    Procedure function = machine.model.functions().get(call.function());
    List<Storage> storages = new ArrayList<>();
    List<Variable> copies = new ArrayList<>();
    for (int at = 0; at < function.arguments().size(); at++) {
      Variable argument = function.arguments().get(at);
      Term given = at < call.terms().size() ? call.terms().get(at) : null;
      if (given instanceof Term.Read shared && Procedure.isShared(argument)) {
        storages.add(context.scope().storage(shared.variable()));
        continue;
      }
      Storage copy = machine.local(argument);
      storages.add(copy);
      copies.add(argument);
      if (given != null) {
        Variable alias = Scope.alias(argument);
        present.post(
            new Statement.Assign(
                new Term.Read(alias, List.of(), place), given, Statement.Goal.ANY, place),
            context.with(context.scope().with(List.of(alias), List.of(copy))));
      }
    }
    Scope callee = machine.scope.with(function.arguments(), storages);
    if (!copies.isEmpty()) {
      reduce(new Statement.Frame(copies, place), context.with(callee));
    }
    reduce(function.body(), context.with(callee));
  }
}
