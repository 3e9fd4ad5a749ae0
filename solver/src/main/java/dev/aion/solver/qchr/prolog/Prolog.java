package dev.aion.solver.qchr.prolog;

import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.runtime.Choices;
import dev.aion.solver.qchr.runtime.Frame;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Procedure;
import dev.aion.solver.qchr.term.Functions;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;

/** What outlives backtracking and a toplevel's goals, and the calling of goals that are terms. */
public abstract class Prolog implements Functions.Surroundings {
  protected final Handler handler;

  /** The values of nb_setval/2, as copies. */
  final Map<Object, Object> globals = new HashMap<>();

  /** The values of b_setval/2, which hide those. */
  final Map<Object, Object> undoable = new HashMap<>();

  final Random random = new Random(1);
  private final long start = System.nanoTime();
  private final Map<String, Procedure> procedures = new HashMap<>();
  private final Map<String, ClauseTable> tables = new HashMap<>();
  private final Map<String, Call> calls = new HashMap<>();
  private Machine running;

  /** What a name has been linked to, and the next link of the same name. */
  private record Call(String module, int arity, Procedure procedure, Call next) {}

  /** A term without the modules before it, and the last of those. */
  record Qualified(String module, Object term) {
    static Qualified of(Object written, String module) {
      Object term = Terms.deref(written);
      return Struct.is(term, ":", 2) && ((Struct) term).argument(0) instanceof String inner
          ? of(((Struct) term).argument(1), inner)
          : new Qualified(module, term);
    }

    String name() {
      if (Terms.name(term) instanceof String name) {
        return name;
      }
      throw ModelError.expected("a goal", "callable", term);
    }
  }

  /** Ends a run at once, as halt/1 does. */
  public static final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public final long status;

    Halt(long status) {
      super("The program halted with the status " + status);
      this.status = status;
    }
  }

  protected Prolog(Handler handler) {
    this.handler = handler;
  }

  /** What a goal with this name does in the module, whatever kind of goal it is. */
  protected abstract Procedure link(String module, String name, int arity);

  /** A clause of the program or of the library, ready to run. */
  protected abstract StoredClause prepare(Clause clause, String module);

  /** The predicate's compiled code, if it has any. */
  protected abstract Optional<Procedure> compiled(String indicator);

  /** Whether the linked name and arity are those of a constraint or a Java method. */
  protected abstract boolean isTaken(String indicator);

  /** Starts a goal on this thread. */
  public final void begin(Machine machine) {
    running = machine;
    undoable.clear();
    Functions.SURROUNDINGS.set(this);
  }

  @Override
  public final Random random() {
    running.effect();
    return random;
  }

  @Override
  public final double seconds() {
    running.effect();
    return (System.nanoTime() - start) / 1e9;
  }

  /** The predicate with this linked name and arity. */
  public final Procedure procedure(String indicator) {
    Procedure known = procedures.get(indicator);
    if (known == null) {
      known = compiled(indicator).or(() -> inJava(indicator)).orElseGet(() -> table(indicator));
      procedures.put(indicator, known);
    }
    return known;
  }

  private Optional<Procedure> inJava(String linked) {
    if (!linked.startsWith(Modules.IN_LIBRARY)) {
      return Optional.empty();
    }
    String indicator = linked.substring(Modules.IN_LIBRARY.length());
    return Optional.ofNullable(ControlPredicates.named(indicator, this))
        .or(() -> Optional.ofNullable(TermPredicates.named(indicator)))
        .or(() -> Optional.ofNullable(new DatabasePredicates(this).named(indicator)))
        .or(() -> Optional.ofNullable(TextPredicates.named(indicator, this)));
  }

  final ClauseTable table(String indicator) {
    ClauseTable table = tables.get(indicator);
    if (table == null) {
      Definition defined = handler.definitions().get(indicator);
      boolean inLibrary = handler.modules().inLibrary(indicator).isPresent();
      table = new ClauseTable(defined == null ? !inLibrary : defined.dynamic());
      tables.put(indicator, table);
      List<Clause> clauses =
          inLibrary
              ? handler
                  .modules()
                  .library()
                  .clauses(indicator.substring(Modules.IN_LIBRARY.length()))
              : defined == null ? List.of() : defined.clauses();
      for (Clause clause : clauses) {
        table.add(prepare(clause, inLibrary ? Modules.LIBRARY : defined.module()), true);
      }
      table.undefined = defined == null && !inLibrary ? () -> unknown(indicator) : null;
    }
    return table;
  }

  private ModelError unknown(String indicator) {
    int slash = indicator.lastIndexOf('/');
    String name = indicator.substring(0, slash).intern();
    String message =
        handler
            .modules()
            .library()
            .lacking(name)
            .map(owner -> indicator + " needs " + owner + ", which Aion does not have")
            .orElse("There is no predicate or constraint " + indicator);
    return ModelError.of(
        message,
        "existence_error",
        "procedure",
        new Struct("/", name, Long.valueOf(indicator.substring(slash + 1))));
  }

  /** Runs a goal whose cuts are its own. */
  final int call(Machine machine, Object goal, int depth) {
    return solve(machine, goal, Modules.MAIN, machine.choices.newest(), depth);
  }

  final int solve(
      Machine machine, Object written, String outer, Choices.Choice barrier, int depth) {
    if (depth > Machine.DEEPEST) {
      return machine.then(Frame.of(again -> solve(machine, written, outer, barrier, again)));
    }
    machine.tick();
    Qualified goal = Qualified.of(written, outer);
    String module = goal.module;
    Object[] parts = Terms.arguments(goal.term);
    if (Struct.is(goal.term, ",", 2)) {
      return machine.andThen(
          solve(machine, parts[0], module, barrier, depth + 1),
          depth + 1,
          again -> solve(machine, parts[1], module, barrier, again));
    }
    if (Struct.is(goal.term, ";", 2)) {
      return either(machine, Terms.deref(parts[0]), parts[1], module, barrier);
    }
    if (Struct.is(goal.term, "->", 2) || Struct.is(goal.term, "*->", 2)) {
      return either(machine, goal.term, "fail", module, barrier);
    }
    if ("!".equals(goal.term)) {
      machine.choices.cut(barrier);
      return Machine.DONE;
    }
    return callee(module, goal.name(), parts.length).call(machine, parts, depth + 1);
  }

  private Procedure callee(String module, String name, int arity) {
    for (Call call = calls.get(name); call != null; call = call.next) {
      if (call.arity == arity && call.module.equals(module)) {
        return call.procedure;
      }
    }
    Procedure linked = link(module, name, arity);
    calls.put(name, new Call(module, arity, linked, calls.get(name)));
    return linked;
  }

  private int either(
      Machine machine, Object left, Object right, String module, Choices.Choice barrier) {
    boolean soft = Struct.is(left, "*->", 2);
    Frame other = Frame.of(again -> solve(machine, right, module, barrier, again));
    if (!soft && !Struct.is(left, "->", 2)) {
      return machine.choose(Frame.of(again -> solve(machine, left, module, barrier, again)), other);
    }
    Object[] parts = Terms.arguments(left);
    Frame first =
        Frame.of(
            start -> {
              Choices.Choice own = machine.choices.newest();
              return machine.andThen(
                  solve(machine, parts[0], module, own, start),
                  start,
                  again -> {
                    if (!soft) {
                      machine.choices.cut(own);
                    }
                    machine.choices.soften(own);
                    return solve(machine, parts[1], module, barrier, again);
                  });
            });
    return machine.choose(first, other);
  }
}
