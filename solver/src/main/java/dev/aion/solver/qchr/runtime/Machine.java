package dev.aion.solver.qchr.runtime;

import dev.aion.solver.qchr.term.TermWriter;
import dev.aion.solver.qchr.term.Var;
import dev.aion.solver.report.TextReport;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * What compiled rules and the interpreter extend. Each of their methods returns {@link #DONE},
 * {@link #FAILED} or {@link #SUSPENDED}. A method suspends when calls are too deep or a choice is
 * made; each caller then adds a {@link Frame} for whatever it had left to do, and {@link #settle}
 * runs the frames on an empty stack. A last call adds no frame, so a loop runs in constant space.
 */
public abstract class Machine {
  public static final int DONE = 0;

  public static final int FAILED = 1;

  /** The goal goes on in frames. */
  public static final int SUSPENDED = 2;

  /** How many constraints may be active on the Java stack. */
  public static final int DEEPEST = 100;

  private static final int POLL_INTERVAL = 1 << 13;

  public final Trail trail = new Trail();
  public final Store store = new Store(trail);
  public final Choices choices = new Choices(trail);

  /** The ground terms that the code refers to by number. */
  protected final Object[] constants;

  /** Grows whenever constraints are woken. */
  protected long wakeUps;

  private final Setting setting;
  private final Tally tally;
  private final long[] firings;
  private final StrategyRecorder strategy;
  private final Table table;
  private final KeyEncoder encoder = new KeyEncoder();
  private final Tracer tracer;
  private int fuel = POLL_INTERVAL;

  /** Whether quantifiers that start now are too deep to report, and so leave the nesting alone. */
  private boolean below;

  private Frame first;
  private Frame last;
  private Frame alternative;

  /** A machine with an empty store. */
  protected Machine(Setting setting) {
    this.setting = setting;
    constants = setting.constants().toArray();
    tally = setting.tally();
    firings = tally.firings;
    strategy = new StrategyRecorder(setting.handler().rules(), setting.strategySize());
    table = new Table(setting.tableBytes());
    tracer = new Tracer(setting, this::print, store::constraints);
  }

  /** Calls a constraint, by the position of its declaration, with arguments that suit that. */
  public abstract int call(int declaration, Object[] arguments, int depth);

  public final HostState host() {
    return trail.state;
  }

  /** Takes the model's Java code in. */
  protected final void attach(HostState host) {
    trail.state = host;
    trail.stateSize = host.stateSize();
    host.output = this::print;
  }

  /** Runs the goal, which has these named variables, to its first solution. */
  public final Reduction solve(Map<String, Var> variables, Frame goal) {
    for (Map.Entry<String, Var> variable : variables.entrySet()) {
      tracer.name(variable.getValue(), variable.getKey());
    }
    boolean solved = settle(goal.run(0)) == DONE;
    long end = System.nanoTime();
    List<Object> left =
        solved ? store.constraints().stream().map(tracer::term).toList() : List.of();
    return new Reduction(solved, left, solved ? variables : Map.of(), strategy.finish(solved), end);
  }

  /** Runs a goal that has returned this status to its first solution, and drops its choices. */
  public final int settle(int status) {
    return status == SUSPENDED ? drive() : status;
  }

  private int drive() {
    Frame rest = null;
    Choices.Choice barrier = choices.newest();
    int status = SUSPENDED;
    while (true) {
      if (status == SUSPENDED) {
        last.next = rest;
        rest = first;
        if (alternative != null) {
          alternative.next = rest.next;
          choices.push(alternative);
          alternative = null;
        }
        first = null;
        last = null;
      } else if (status == FAILED) {
        if (choices.newest() == barrier) {
          return FAILED;
        }
        rest = choices.backtrack();
      } else if (rest == null) {
        choices.cut(barrier);
        return DONE;
      }
      tick();
      Frame frame = rest;
      rest = frame.next;
      status = frame.run(0);
    }
  }

  /** Suspends, with the frame to run after those that the callees have added. */
  public final int then(Frame frame) {
    if (first == null) {
      first = frame;
    } else {
      last.next = frame;
    }
    last = frame;
    return SUSPENDED;
  }

  /** Suspends, to run one frame and on backtracking the other. */
  public final int choose(Frame one, Frame other) {
    alternative = other;
    return then(one);
  }

  /** Counts a step of a loop, and now and then looks whether to stop. */
  public final void tick() {
    if (--fuel < 0) {
      poll();
    }
  }

  private void poll() {
    fuel = POLL_INTERVAL;
    setting.control().poll();
    setting.control().progress(() -> TextReport.count(Arrays.stream(firings).sum(), "firing"));
  }

  public final void fire(int rule) {
    firings[rule]++;
  }

  /** Counts the failure of a built-in goal. */
  public final int fail() {
    tally.failures++;
    return FAILED;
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
    store.disturbed.clear();
    trail.undo(mark);
    trail.release(mark);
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

  /** Runs a condition to its first solution, and undoes it if it has none. */
  public final boolean succeeds(Frame condition) {
    int mark = trail.mark();
    boolean succeeded = settle(condition.run(0)) == DONE;
    if (!succeeded) {
      trail.undo(mark);
    }
    trail.release(mark);
    return succeeded;
  }

  /** Runs a guard, which may bind only the variables of this age or later. */
  public final boolean entailed(long age, Frame guard) {
    long failures = tally.failures;
    store.oldestBindable = age;
    boolean succeeded = succeeds(guard);
    store.oldestBindable = 0;
    tally.failures = failures;
    return succeeded;
  }

  /** The age that the next variable will have. */
  public final long nextAge() {
    return store.variableCount;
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
      strategy.note(StrategyRecorder.ENTERED, trail.nesting, 0, 0, DONE);
    }
    below = trail.nesting > strategy.depth && !tracer.isOn();
  }

  /** Reports one value of a quantifier. */
  public final void tried(int rule, long value, int status) {
    if (trail.nesting <= strategy.depth) {
      strategy.note(StrategyRecorder.TRIED, trail.nesting, rule, value, status);
    }
  }

  /** Reports the end of a quantifier. */
  public final void leave(int rule, int status) {
    below = false;
    if (--trail.nesting <= strategy.depth) {
      strategy.note(StrategyRecorder.LEFT, trail.nesting + 1, rule, 0, status);
    }
  }

  /** Counts the outcome of a quantifier. */
  public final void ended(int status) {
    if (status == FAILED) {
      tally.failedQuantifiers++;
    }
  }

  /** All that the outcome of a quantifier with these bounds and variables can depend on. */
  public final Key key(int rule, long low, long high, Object[] variables) {
    return encoder.encode(store, trail, rule, low, high, variables, tally.printed);
  }

  /** The outcome that the table has, or {@link #SUSPENDED} if it has none. */
  public final int recall(Key key) {
    tick();
    Table.Entry entry = table.get(key);
    if (entry == null) {
      return SUSPENDED;
    }
    tally.tableHits++;
    strategy.recalled(trail.nesting + 1, key.rule(), entry);
    return entry.won() ? DONE : FAILED;
  }

  /** Tables the quantifier that has just ended, unless it printed, which it must then do again. */
  public final void remember(Key key, int status) {
    if (key.printed() == tally.printed) {
      table.put(key, status == DONE, strategy.latest(trail.nesting + 1));
    }
  }

  /** Prints a term, and succeeds. */
  public final boolean write(Object term, boolean quoted, String end) {
    print(new TermWriter(setting.handler().operators(), quoted).write(term) + end);
    return true;
  }

  private void print(String text) {
    int skipped = (int) Math.max(0, Math.min(text.length(), tally.shown - tally.printed));
    tally.printed += text.length();
    if (skipped < text.length()) {
      setting.control().print(text.substring(skipped));
    }
  }

  /** The trace, for code that was compiled to write one. */
  public final Tracer trace() {
    return tracer.at(trail.nesting);
  }
}
