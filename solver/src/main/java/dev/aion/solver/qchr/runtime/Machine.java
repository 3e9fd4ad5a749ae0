package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.term.TermWriter;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Var;
import dev.aion.solver.report.TextReport;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What compiled rules and the interpreter extend: wake-ups, guards, quantifiers and the table. */
public abstract class Machine extends Driver {
  public final Output output;

  /** The ground terms that the code refers to by number. */
  protected final Object[] constants;

  /** Grows whenever constraints are woken. */
  protected long wakeUps;

  /** The value of an expression, between computing it and using it. */
  protected long small;

  private final Setting setting;
  private final Tally tally;
  private final long[] firings;
  private final StrategyRecorder strategy;
  private final Table table;
  private final KeyEncoder encoder;
  private final Tracer tracer;
  private final Procedure[] procedures;
  private Index delayed;

  /** Null unless it searches with other threads, which then take the place of the table. */
  private Team.Member member;

  /** A machine with an empty store. */
  protected Machine(Setting setting) {
    this.setting = setting;
    constants = setting.constants().toArray();
    tally = setting.tally();
    firings = tally.firings;
    strategy = new StrategyRecorder(setting.handler(), setting.strategySize());
    table = new Table(setting.tableBytes());
    encoder = new KeyEncoder(setting.handler());
    procedures = new Procedure[constants.length];
    output = new Output(tally, setting.control());
    tracer = new Tracer(setting, output::print, this::stored);
  }

  /**
   * Calls a constraint by the position of its declaration, or a compiled predicate by a later
   * number.
   */
  public abstract int call(int declaration, Object[] arguments, int depth);

  public final HostState host() {
    return trail.state;
  }

  /** Takes the model's Java code in. */
  protected final void attach(HostState host) {
    trail.state = host;
    trail.stateSize = host.stateSize();
    host.output = output::print;
  }

  /**
   * Runs the goal, which has these named variables, and hands on each solution while the listener
   * asks for more. If none is left, the listener hears of the failure.
   */
  public final void solve(Map<String, Var> variables, Frame goal, Predicate<Reduction> more) {
    variables.forEach((name, variable) -> tracer.name(variable, name));
    Choices.Choice start = choices.newest();
    int status =
        andThen(
            goal.run(0),
            0,
            depth -> {
              long end = System.nanoTime();
              List<Object> left = stored().stream().map(tracer::term).toList();
              boolean open = choices.newest() != start;
              return more.test(
                      new Reduction(true, open, left, variables, strategy.finish(true), end))
                  ? FAILED
                  : DONE;
            });
    if (settle(status) == FAILED) {
      more.test(
          new Reduction(
              false, false, List.of(), Map.of(), strategy.finish(false), System.nanoTime()));
    }
  }

  private List<Constraint> stored() {
    List<Constraint> all = store.constraints();
    all.removeIf(Delayed.class::isInstance);
    return all;
  }

  @Override
  final void poll() {
    if (member != null) {
      member.poll();
    }
    setting.control().poll();
    setting.control().progress(() -> TextReport.count(Arrays.stream(firings).sum(), "firing"));
  }

  final Procedure procedure(String indicator) {
    return setting.procedures().apply(indicator);
  }

  /** Calls the predicate whose linked name and arity are this constant. */
  protected final int prolog(int depth, int constant, Object[] arguments) {
    if (procedures[constant] == null) {
      procedures[constant] = procedure((String) constants[constant]);
    }
    return procedures[constant].call(this, arguments, depth);
  }

  /** Notes that something is read or changed which the table's key leaves out. */
  public final void effect() {
    tally.effects++;
  }

  /** Calls the goal once a variable of the trigger is bound. */
  public final void delay(Object trigger, Object goal) {
    delayed = delayed == null ? store.index(Delayed.DECLARATION, true) : delayed;
    store.insertWatched(new Delayed(this, delayed, trigger, goal));
  }

  /** Ends a series of {@link Store#bindAll}: runs the constraints that it wakes, if it held. */
  public final int bound(int depth, boolean held) {
    if (!held) {
      store.disturbed.clear();
      return FAILED;
    }
    return store.disturbed.isEmpty() ? DONE : wakeDisturbed(depth);
  }

  public final void fire(int rule) {
    firings[rule]++;
  }

  /** Counts the failure of a built-in goal. */
  public final int fail() {
    tally.failures++;
    return FAILED;
  }

  /** Undoes what was done since the mark, and gives that up with whatever was to be woken. */
  protected final void abandon(int mark) {
    store.disturbed.clear();
    trail.undo(mark);
    trail.release(mark);
  }

  /** Unifies the terms, and runs the constraints that this wakes. */
  public final int unify(int depth, Object one, Object other) {
    if (!store.bindAll(one, other)) {
      store.disturbed.clear();
      tracer.clashed();
      return fail();
    }
    return store.disturbed.isEmpty() ? DONE : wakeDisturbed(depth);
  }

  /** Whether unifying the terms would fail, by a clash or in a constraint that it wakes. */
  public final boolean differ(Object one, Object other) {
    int mark = trail.mark();
    boolean unified = store.bindAll(one, other);
    if (unified && !store.disturbed.isEmpty()) {
      tracer.supposing();
      unified = settle(wakeDisturbed(0)) == DONE;
    }
    abandon(mark);
    return !unified;
  }

  private int wakeDisturbed(int depth) {
    List<Constraint> woken = store.renewDisturbed();
    wakeUps++;
    return wake(depth + 1, woken, 0, tracer.cause());
  }

  private int wake(int depth, List<Constraint> woken, int from, String cause) {
    if (depth > DEEPEST) {
      return wakeLater(woken, from, cause);
    }
    for (int at = from; at < woken.size(); at++) {
      if (woken.get(at).alive) {
        tick();
        tracer.woken(woken.get(at), cause);
        int status = woken.get(at).activate(depth);
        if (status != DONE) {
          return status == FAILED || at + 1 == woken.size()
              ? status
              : wakeLater(woken, at + 1, cause);
        }
      }
    }
    return DONE;
  }

  private int wakeLater(List<Constraint> woken, int from, String cause) {
    return then(
        new Frame() {
          @Override
          public int run(int depth) {
            return wake(depth, woken, from, cause);
          }
        });
  }

  /**
   * Runs a guard, which may bind only the variables of this age or later. It does not hold if it
   * removes one of the heads.
   */
  public final boolean entailed(long age, Frame guard, Constraint... heads) {
    long failures = tally.failures;
    long outer = store.oldestBindable;
    store.oldestBindable = age;
    int mark = trail.mark();
    boolean held = settle(guard.run(0)) == DONE;
    for (Constraint head : heads) {
      held &= head.alive;
    }
    if (!held) {
      trail.undo(mark);
    }
    trail.release(mark);
    store.oldestBindable = outer;
    tally.failures = failures;
    return held;
  }

  /** The age that the next variable will have. */
  public final long nextAge() {
    return trail.variableCount;
  }

  /**
   * Starts a quantifier, and says whether it is to report that it has {@link #tried} a value and
   * when it {@link #leave}s. Below the levels of the strategy, where most of a search is, none
   * does.
   */
  public final boolean enter() {
    tally.quantifiers++;
    if (below) {
      return false;
    }
    descend();
    return true;
  }

  private void descend() {
    if (++trail.nesting <= strategy.depth) {
      strategy.note(StrategyRecorder.ENTERED, trail.nesting, 0, null, DONE);
    }
    below =
        trail.nesting > strategy.depth
            && !tracer.isOn()
            && (member == null || trail.nesting >= member.level());
  }

  /** Notes for the report page where a quantifier starts, with its variables' names and values. */
  public final void position(Object names, Object[] values) {
    if (trail.nesting <= strategy.depth && setting.control().wantsReport()) {
      strategy.note(
          StrategyRecorder.PLACED,
          trail.nesting,
          0,
          tracer.position((List<?>) names, values, host()),
          DONE);
    }
  }

  /** A value of a quantifier over a list, as it must be kept for the strategy. */
  public final Object move(Object term) {
    return trail.nesting > strategy.depth
        ? null
        : Terms.deref(term) instanceof Long value ? value : tracer.text(term);
  }

  /** Reports one value of a quantifier. */
  public final void tried(int rule, Object value, int status) {
    if (trail.nesting <= strategy.depth) {
      strategy.note(StrategyRecorder.TRIED, trail.nesting, rule, value, status);
    }
  }

  /** Reports the end of a quantifier. */
  public final void leave(int rule, int status) {
    below = false;
    if (--trail.nesting <= strategy.depth) {
      strategy.note(StrategyRecorder.LEFT, trail.nesting + 1, rule, null, status);
    }
  }

  /** Counts the outcome of a quantifier. */
  public final void ended(int status) {
    if (status == FAILED) {
      tally.failedQuantifiers++;
    }
  }

  /** Takes a part in a team, in code that was compiled for a table. */
  public final Machine joining(Team.Member part) {
    member = part;
    return this;
  }

  /** Whether the quantifier that is about to start must be looked up, and then remembered. */
  public final boolean isKeyed() {
    return member == null || !below && trail.nesting < member.level();
  }

  /** All that the outcome of a quantifier with these bounds and variables can depend on. */
  public final Key key(int rule, long low, long high, Object[] variables) {
    return encoder.encode(store, trail, rule, low, high, variables, tally.effects);
  }

  /** The outcome that the table has, or {@link #SUSPENDED} if it has none. */
  public final int recall(Key key) {
    tick();
    if (store.oldestBindable > 0) {
      // Inside a guard, the outcome also depends on which variables may be bound.
      effect();
      return SUSPENDED;
    }
    if (member != null) {
      strategy.catchUp();
      int status = member.recall(key, trail.nesting + 1, strategy.depth, tally);
      if (status != SUSPENDED) {
        strategy.recalled(trail.nesting + 1, key.rule(), new Table.Entry(status == DONE, null));
      }
      return status;
    }
    Table.Entry entry = table.get(key);
    if (entry == null) {
      return SUSPENDED;
    }
    tally.tableHits++;
    strategy.recalled(trail.nesting + 1, key.rule(), entry);
    return entry.won() ? DONE : FAILED;
  }

  /** Tables the quantifier that has just ended, unless it had an effect that its key leaves out. */
  public final void remember(Key key, int status) {
    if (member != null) {
      member.remember(key, trail.nesting + 1, status, tally);
    } else if (key.effects() == tally.effects) {
      table.put(key, status == DONE, strategy.latest(trail.nesting + 1));
    }
  }

  /** Prints a term, and succeeds. */
  public final boolean write(Object term, boolean quoted, String end) {
    output.print(new TermWriter(setting.handler().operators(), quoted).write(term) + end);
    return true;
  }

  /** The trace, for code that was compiled to write one. */
  public final Tracer trace() {
    return tracer.at(trail.nesting);
  }
}
