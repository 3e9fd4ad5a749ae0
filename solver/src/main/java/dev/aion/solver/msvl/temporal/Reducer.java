package dev.aion.solver.msvl.temporal;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Procedure;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Statement.States;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Choices;
import dev.aion.solver.msvl.reduction.Conflict;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Reduces a program for one state, to one product of its semi-normal form.
 *
 * <p>It takes apart the temporal operators, and hands everything about values to a {@link Present}.
 * A statement that cannot go on waits. When all do, lengths that nothing states are chosen,
 * shortest first, and values are settled.
 */
public final class Reducer {
  private static final int MOST_CALLS = 100_000;
  private static final int MANY_INTERVALS = 256;

  final Present present;

  private final Machine machine;
  private final List<Interval> intervals = new ArrayList<>();
  private final List<Junction> junctions = new ArrayList<>();
  private final List<Waiting> guards = new ArrayList<>();
  private Set<Future.Store> early;
  private Choices choices;
  private Interval whole;
  private int calls;

  /** Numbers the calls of {@link #chooseLength}, which marks intervals with it. */
  private long pass;

  private record Waiting(Statement statement, Context context) {
    boolean needsLength() {
      return statement instanceof Statement.Throughout;
    }
  }

  public Reducer(Machine machine, Present present) {
    this.machine = machine;
    this.present = present;
  }

  /**
   * Reduces one state, and returns what is left for the next; null if this is the last.
   *
   * @throws Conflict if these choices lead to no state
   */
  public Future step(Future program, State previous, Choices made) {
    choices = made;
    calls = 0;
    intervals.clear();
    junctions.clear();
    guards.clear();
    present.begin(made);
    whole = new Interval(null, false);
    intervals.add(whole);
    early = machine.model.overwrites() ? EarlyStores.of(program, present) : Set.of();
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

  /** Tries all that waits, including what starts to wait meanwhile; true if anything moved on. */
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

  /** Cuts the list down to the size; true if it was longer. */
  private static boolean truncate(List<?> list, int size) {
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
    // One decision can start statements that settle others, so usually only one is made. Parallel
    // processes start nothing when they end, and thousands of them would take quadratic time.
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

  /** Marks the interval and those around it as not to be decided in this pass. */
  private void occupy(Interval innermost) {
    for (Interval each = innermost; each != null && each.busyIn != pass; each = each.outer) {
      each.busyIn = pass;
    }
  }

  private void decide(Interval interval) {
    Location place = machine.model.body().place();
    if (present.choose(choices, 2) == 0) {
      interval.end(place);
    } else {
      interval.proceed(place);
      if (interval.finite) {
        choices.stretch(interval.sequel);
      }
    }
  }

  /** A new interval inside the outer one. */
  Interval within(Interval outer, boolean followed) {
    Interval inner = new Interval(outer, followed || outer.finite);
    inner.sequel = followed ? null : outer.sequel;
    intervals.add(inner);
    return inner;
  }

  void store(Future.Store store) {
    if (early.isEmpty() || !early.contains(store)) {
      present.store(store);
    }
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

  /**
   * Starts the statement by the rule for its kind. Each rule returns false if it must wait for a
   * value, or to learn whether its interval ends here.
   */
  private boolean attempt(Statement statement, Context context) {
    return switch (statement.kind()) {
      case ASSIGN, OUTPUT -> post(statement, false, context);
      case UPDATE -> post(statement, true, context);
      case CONSTRAINT -> post(statement, ((Statement.Constraint) statement).mixed(), context);
      case AND -> all(((Statement.And) statement).parts(), context);
      case OR -> any(((Statement.Or) statement).parts(), context);
      case CHOP -> chop((Statement.Chop) statement, context);
      case PARALLEL -> fork((Statement.Parallel) statement, context);
      case PROJECTION -> project((Statement.Projection) statement, context);
      case NEXT -> later(((Statement.Next) statement).body(), statement.place(), context);
      case FRAME -> frame((Statement.Frame) statement, context);
      case STATE_FRAME -> keep((Statement.StateFrame) statement, context);
      case EXISTS -> hide((Statement.Exists) statement, context);
      case CALL -> call((Statement.Call) statement, context);
      case IF -> branch((Statement.If) statement, context);
      case WHILE -> loop((Statement.While) statement, context);
      case LENGTH -> length((Statement.Length) statement, context);
      case HALT -> halt((Statement.Halt) statement, context);
      case THROUGHOUT -> throughout((Statement.Throughout) statement, context);
    };
  }

  private boolean post(Statement statement, boolean needsNextState, Context context) {
    if (needsNextState) {
      context.interval().proceed(statement.place());
    }
    present.post(statement, context);
    return true;
  }

  private boolean all(List<Statement> parts, Context context) {
    for (int at = 0; at < parts.size(); at++) {
      reduce(parts.get(at), context);
    }
    return true;
  }

  private boolean any(List<Statement> parts, Context context) {
    reduce(parts.get(present.choose(choices, parts.size())), context);
    return true;
  }

  private boolean chop(Statement.Chop chop, Context context) {
    Interval inner = within(context.interval(), true);
    reduce(chop.first(), context.in(inner));
    watch(new Sequel(inner, chop.rest(), context.interval(), context.scope()));
    return true;
  }

  private boolean fork(Statement.Parallel parallel, Context context) {
    Interval outer = context.interval();
    Fork fork = new Fork(within(outer, false), within(outer, false), outer);
    reduce(parallel.left(), context.in(fork.left()));
    reduce(parallel.right(), context.in(fork.right()));
    watch(fork);
    return true;
  }

  private boolean project(Statement.Projection projection, Context context) {
    watch(Rendezvous.start(projection, this, context));
    return true;
  }

  private static boolean later(Statement body, Location place, Context context) {
    context.interval().proceed(place);
    context.interval().add(new Future.Run(body, context.scope()));
    return true;
  }

  private static boolean frame(Statement.Frame frame, Context context) {
    context.interval().add(new Future.Framed(frame, context.scope()));
    return true;
  }

  private boolean keep(Statement.StateFrame frame, Context context) {
    State previous = frame.zero() ? State.ZEROS : context.previous();
    present.keep(frame.framed(), context.scope(), previous, frame.place());
    return true;
  }

  private boolean hide(Statement.Exists exists, Context context) {
    List<Storage> fresh = new ArrayList<>();
    exists.locals().forEach(local -> fresh.add(machine.local(local)));
    reduce(exists.body(), context.with(context.scope().with(exists.locals(), fresh)));
    return true;
  }

  private boolean branch(Statement.If choice, Context context) {
    Present.Truth truth = present.test(choice.condition(), context);
    if (truth != Present.Truth.NOT_YET) {
      reduce(truth == Present.Truth.YES ? choice.whenTrue() : choice.whenFalse(), context);
    }
    return truth != Present.Truth.NOT_YET;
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

  private boolean call(Statement.Call call, Context context) {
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
    return true;
  }
}
