package dev.aion.solver.oz.runtime;

import dev.aion.solver.Control;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.oz.store.Actor;
import dev.aion.solver.oz.store.Copier;
import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Fault;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Printer;
import dev.aion.solver.oz.store.Propagator;
import dev.aion.solver.oz.store.Scheduler;
import dev.aion.solver.oz.store.Site;
import dev.aion.solver.oz.store.Space;
import dev.aion.solver.oz.store.Store;
import dev.aion.solver.oz.store.Task;
import dev.aion.solver.oz.store.Tuple;
import dev.aion.solver.oz.store.Variable;
import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Runs spaces. Calls use each space's own stack of tasks, so only the nesting of spaces uses
 * Java's. A time slice is a number of calls, so a run is the same every time.
 */
public final class Machine implements Scheduler {
  private static final int SLICE = 100_000;
  private static final int SPAWNING_COST = 4;
  private static final int DEEPEST = 100_000;
  private static final int MOST_FAILURES = 20;

  final Copier copier = new Copier();
  public final Outcomes search;
  final Browser browser;
  public final Space top = new Space(Space.Role.PROGRAM);
  final List<Diagnostic> failures = new ArrayList<>();

  public Site site;
  public int fuel;

  private final Store store = new Store(this, top);
  private final Control control;
  private final List<Variable> awaited = new ArrayList<>();
  private final Set<Site> warned = new HashSet<>();
  private boolean awaitsDomain;
  private int depth;

  public Machine(Control control) {
    this.control = control;
    search = new Outcomes(control);
    browser = new Browser(control);
  }

  @Override
  public Store store() {
    return store;
  }

  /** The running space. */
  public Space space() {
    return store.space;
  }

  @Override
  public void poll() {
    control.poll();
  }

  /** Runs the top level for one time slice, and says whether it has more work. */
  boolean runSlice() {
    fuel = SLICE;
    return work();
  }

  /** Creates variables in the running space. */
  public void declare(Statement locals, Object[] frame) {
    for (Statement each = locals; each != null; each = each.next) {
      each.run(this, frame);
    }
  }

  public Space spawn(Space.Role role, Statement locals, Statement statement, Object[] frame) {
    fuel -= SPAWNING_COST;
    Space parent = store.space;
    Space child = new Space(role);
    store.space = child;
    declare(locals, frame);
    jump(statement, frame);
    store.space = parent;
    return child;
  }

  /** Gives a child of the running space its turn. */
  public Space.State run(Space child) {
    if (++depth > DEEPEST) {
      throw new Fault(
          "oz.too-deep",
          "Guards and solvers are nested 100,000 deep. Does a procedure call itself in a guard?");
    }
    Space parent = store.space;
    Site caller = site;
    store.space = child;
    boolean preempted;
    try {
      store.replay(child);
      preempted = work();
    } finally {
      Store.giveBack(child);
    }
    store.space = parent;
    site = caller;
    depth--;
    if (child.failed) {
      return Space.State.FAILED;
    }
    if (preempted) {
      return Space.State.PREEMPTED;
    }
    if (child.loans != null) {
      return Space.State.BLOCKED;
    }
    return child.mistake == null ? Space.State.STABLE : Space.State.FAULTY;
  }

  private boolean work() {
    Space running = store.space;
    while (!running.failed || survivesFailure()) {
      if (fuel <= 0) {
        running.preempt();
        return true;
      }
      // Propagators go first, but not for a second time slice in a row.
      boolean propagating = running.firstQueued != null;
      Task task = propagating && !isOverdue(running) ? null : running.pop();
      if (task instanceof Continuation code) {
        code.run(this, running);
      } else if (task != null) {
        site = task.actor.site;
        control.poll();
        ((Reducible) task.actor).resume(this);
      } else if (propagating) {
        Propagator propagator = running.dequeue();
        fuel--;
        site = propagator.site;
        control.poll();
        propagator.run(store);
      } else if (running.hasAssumptions && !running.dependsOnGlobals()) {
        assume(running);
      } else {
        break;
      }
    }
    return false;
  }

  /** All assume before any runs again, so that their order does not matter. */
  private void assume(Space idle) {
    idle.hasAssumptions = false;
    for (Actor actor = idle.oldest; actor != null && !idle.failed; actor = actor.newer) {
      if (actor instanceof PendingCall call) {
        site = call.site;
        control.poll();
        try {
          call.assume(this);
        } catch (Fault fault) {
          raise(fault);
        }
      }
    }
    awaited.clear();
  }

  @Override
  public void assumeWhenIdle() {
    store.space.hasAssumptions = true;
  }

  private void raise(Fault fault) {
    raise(new Space.Mistake(fault, site));
  }

  /**
   * Ends the run at the top level. A local space keeps the mistake and goes on: it may yet fail.
   */
  public void raise(Space.Mistake mistake) {
    if (store.space == top) {
      site = mistake.site();
      throw mistake.fault();
    }
    if (store.space.mistake == null) {
      store.space.mistake = mistake;
    }
  }

  /** Shows a value: at once in a local space, and otherwise when it is complete. */
  public void browse(Object value) {
    browser.browse(value, store.space != top);
  }

  /** Whether the running space is the guard of a conditional. */
  public boolean isAsking() {
    return store.space.role == Space.Role.CONDITION;
  }

  @Override
  public void warnOfRange(Variable variable, String values) {
    if (warned.size() < MOST_FAILURES && warned.add(site)) {
      String message =
          "%s has no finite domain of its own, and so is taken to lie in %s. Solutions where it is %s are left out"
              .formatted(
                  variable.name == null ? "A variable" : variable.name, Domain.FINITE, values);
      control.report(
          List.of(
              new Diagnostic(site.location(), Diagnostic.Severity.WARNING, "oz.range", message)));
    }
  }

  private boolean isOverdue(Space running) {
    return fuel == SLICE && running.preemptions > 1;
  }

  /** The top level reports a failure and carries on. */
  private boolean survivesFailure() {
    if (store.space != top) {
      return false;
    }
    top.failed = false;
    Diagnostic failure =
        new Fault("oz.failure", "`" + site.text() + "` failed outside any guard or solver")
            .at(site);
    if (failures.size() < MOST_FAILURES && !failures.contains(failure)) {
      failures.add(failure);
      control.report(List.of(failure));
    }
    return true;
  }

  /** Makes the statements the running space's next work. */
  public void jump(Statement statement, Object[] frame) {
    if (statement != null) {
      store.space.tasks = new Continuation(statement, frame, store.space.tasks);
    }
  }

  public void adopt(Actor actor) {
    actor.site = site;
    store.space.add(actor);
  }

  @Override
  public void post(Propagator propagator) {
    adopt(propagator);
    propagator.wake(store.space, true);
  }

  public void apply(Object target, Object[] arguments) {
    Object known = Node.resolve(target);
    if (known instanceof Procedure procedure && procedure.arity() == arguments.length) {
      fuel--;
      try {
        procedure.apply(this, arguments);
      } catch (Fault fault) {
        raise(fault);
      }
    } else if (known instanceof Variable variable) {
      PendingCall call = PendingCall.of(variable, arguments);
      adopt(call);
      store.watch(variable, call, false);
    } else if (known instanceof Procedure procedure) {
      raise(
          new Fault(
              "oz.arity",
              Printer.brief(known)
                  + " takes "
                  + TextReport.count(procedure.arity(), "argument")
                  + ", but gets "
                  + arguments.length));
    } else {
      raise(new Fault("oz.not-a-procedure", Printer.brief(known) + " is not a procedure"));
    }
  }

  /** Applies a primitive to these arguments and a new variable, which it returns. */
  public Variable nestedCall(Primitive primitive, Object... inputs) {
    Variable result = new Variable(store.space, null);
    Object[] arguments = Arrays.copyOf(inputs, inputs.length + 1);
    arguments[inputs.length] = result;
    primitive.apply(this, arguments);
    return result;
  }

  void attempt(Primitive primitive, Object[] arguments) {
    try {
      primitive.action().run(this, arguments);
    } catch (Fault fault) {
      awaited.clear();
      raise(fault);
    }
    if (!awaited.isEmpty()) {
      if (!store.space.failed) {
        PendingCall call = PendingCall.of(primitive, arguments);
        adopt(call);
        for (Variable variable : awaited) {
          store.watch(variable, call, awaitsDomain);
        }
      }
      awaited.clear();
      awaitsDomain = false;
    }
  }

  @Override
  public void await(Variable variable, boolean onDomain) {
    awaited.add(variable);
    awaitsDomain |= onDomain;
  }

  /** Whether the value is determined; if not, the running primitive waits for it. */
  public boolean need(Object value) {
    if (value instanceof Variable variable) {
      await(variable, false);
      return false;
    }
    return true;
  }

  /** Whether the value is an integer; if not, the running primitive waits or fails. */
  public boolean needInteger(Object value) {
    if (value instanceof Number) {
      return true;
    }
    if (need(value)) {
      store.fail();
    }
    return false;
  }

  /** A list's elements; empty while the running primitive must wait for the rest of it. */
  public Optional<Object[]> needList(Object list) {
    List<Object> elements = new ArrayList<>();
    Object rest = list;
    Object mark = null;
    while (rest != mark && rest instanceof Tuple cell && cell.is(Tuple.CONS, 2)) {
      elements.add(cell.get(0));
      // A cycle comes back to a mark that moves on at each power of two.
      mark = Integer.bitCount(elements.size()) == 1 ? cell : mark;
      rest = cell.get(1);
    }
    if (need(rest) && !Tuple.NIL.equals(rest)) {
      throw new Fault("oz.type", "A finite list is needed here, not " + Printer.brief(list));
    }
    return rest instanceof Variable ? Optional.empty() : Optional.of(elements.toArray());
  }

  /** A new tuple. */
  public Tuple tuple(String label, Object... parts) {
    return new Tuple(store.space, label, parts);
  }

  /** A new list. */
  public Object list(List<?> elements) {
    Object list = Tuple.NIL;
    for (int at = elements.size() - 1; at >= 0; at--) {
      list = tuple(Tuple.CONS, elements.get(at), list);
    }
    return list;
  }

  /** State may be changed only by its own space: a guard or a solver must leave no trace. */
  public void requireLocal(Node stateful) {
    if (stateful.home() != store.space) {
      throw new Fault(
          "oz.foreign-state",
          "A guard or solver cannot use "
              + Printer.brief(stateful)
              + ", which was made outside it");
    }
  }
}
