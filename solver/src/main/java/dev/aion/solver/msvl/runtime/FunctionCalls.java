package dev.aion.solver.msvl.runtime;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.compiled.Accelerator;
import dev.aion.solver.msvl.compiled.RegionCompiler;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Procedure;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.reduction.Trace;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.values.Functions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/**
 * Runs each call as a search of its own, to its first model. A function sees only its arguments, so
 * results are memoised.
 */
public final class FunctionCalls implements Functions {
  private static final int DEEPEST_CALL = 10_000;
  private static final int MOST_RESULTS = 10_000;

  /** Marks the variable that takes a call's result, as no variable of a program has this slot. */
  private static final int RESULT_SLOT = -2;

  /** Serves the program's own search and those of the calls. */
  public final Accelerator accelerator;

  private final Machine machine;
  private final Map<Invocation, OptionalLong> results = new HashMap<>();

  private record Invocation(String function, List<Argument> arguments) {}

  FunctionCalls(Machine machine) {
    this(machine, RegionCompiler.NONE);
  }

  public FunctionCalls(Machine machine, RegionCompiler compiler) {
    this.machine = machine;
    accelerator = new Accelerator(machine, this, compiler);
  }

  @Override
  public OptionalLong result(Term.Result call, List<Argument> arguments) {
    Invocation invocation = new Invocation(call.function(), arguments);
    OptionalLong result = results.get(invocation);
    if (result == null) {
      if (machine.callDepth == DEEPEST_CALL) {
        throw new Fault(call.place(), Fault.TOO_DEEP, "Calls are nested more than 10,000 deep");
      }
      machine.callDepth++;
      try {
        result = run(machine.model.functions().get(call.function()), arguments, call.place());
      } finally {
        machine.callDepth--;
      }
      if (results.size() >= MOST_RESULTS) {
        results.clear();
      }
      results.put(invocation, result);
    }
    return result;
  }

  private OptionalLong run(Procedure function, List<Argument> given, Location place) {
    List<Statement> parts =
        new ArrayList<>(List.of(new Statement.Frame(function.arguments(), place)));
    List<Storage> own = new ArrayList<>();
    Storage storage = null;
    for (int at = 0; at < function.arguments().size(); at++) {
      Variable formal = function.arguments().get(at);
      Argument argument = at < given.size() ? given.get(at) : new Argument(List.of(), List.of());
      storage =
          machine.local(
              new Variable(
                  formal.name(),
                  formal.logical(),
                  argument.sizes(),
                  true,
                  at < given.size() ? formal.slot() : RESULT_SLOT));
      own.add(storage);
      for (int cell = 0; cell < argument.values().size(); cell++) {
        if (argument.values().get(cell) != null) {
          parts.add(
              new Statement.Assign(
                  storage.read(formal, cell, place),
                  Term.of(argument.values().get(cell)),
                  Statement.Goal.ANY,
                  place));
        }
      }
    }
    parts.add(function.body());
    Scope callee = machine.scope.with(function.arguments(), own);
    Trace trace = new Trace(0, false, text -> {});
    if (!new Search(
            machine, this, new Future.Run(new Statement.And(parts, place), callee), trace, true)
        .next()) {
      return OptionalLong.empty();
    }
    State last = trace.last();
    int cell = last.incarnation(storage.variable).map(last::find).orElse(-1);
    return cell >= 0 && last.has(cell, State.KNOWN)
        ? OptionalLong.of(last.peek(cell))
        : OptionalLong.empty();
  }
}
