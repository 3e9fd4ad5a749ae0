package dev.aion.solver.oz.builtins;

import dev.aion.solver.oz.model.Arithmetic;
import dev.aion.solver.oz.model.Comparison;
import dev.aion.solver.oz.runtime.Machine;
import dev.aion.solver.oz.runtime.Primitive;
import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Fault;
import dev.aion.solver.oz.store.Printer;
import dev.aion.solver.oz.store.Token;
import dev.aion.solver.oz.store.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The procedures that are built in, by the names under which a program finds them. */
public final class Primitives {

  /** {@code isdet[X]}. */
  public static final Primitive IS_DETERMINED =
      new Primitive("isdet", 1, (machine, arguments) -> machine.need(arguments[0]));

  /** {@code {IsInt X}}. */
  public static final Primitive IS_INTEGER =
      new Primitive("IsInt", 1, (machine, arguments) -> machine.needInteger(arguments[0]));

  private static final Map<String, Object> ALL = new HashMap<>();

  static {
    List<Primitive> all = new ArrayList<>(FiniteDomains.primitives());
    all.addAll(Posting.primitives());
    for (Arithmetic operator : Arithmetic.values()) {
      all.add(operator.primitive());
    }
    for (Comparison test : Comparison.values()) {
      all.add(test.primitive());
    }
    for (Measure measure : Measure.values()) {
      all.add(measure.primitive);
    }
    Collections.addAll(
        all,
        IS_INTEGER,
        new Primitive("Browse", 1, (machine, arguments) -> machine.browse(arguments[0])),
        new Primitive("NewName", 1, Primitives::newName),
        new Primitive("NewCell", 2, Primitives::newCell),
        new Primitive("Exchange", 3, Primitives::exchange),
        new Primitive("Objective", 1, Primitives::objective),
        new Primitive("MarkCost", 1, Primitives::markCost));
    for (Primitive primitive : all) {
      ALL.put(primitive.name(), primitive);
    }
    ALL.put("Inf", Domain.INF);
    ALL.put("Sup", Domain.SUP);
  }

  private Primitives() {}

  /** The primitives and constants by name. The library's {@code builtins.oz} declares them. */
  public static Map<String, Object> all() {
    return Collections.unmodifiableMap(ALL);
  }

  private static void newName(Machine machine, Object[] arguments) {
    machine.store().unify(arguments[0], new Token(machine.space()));
  }

  private static void newCell(Machine machine, Object[] arguments) {
    machine.store().unify(arguments[1], new Token(machine.space(), arguments[0]));
  }

  private static void exchange(Machine machine, Object[] arguments) {
    if (arguments[0] instanceof Token cell && cell.isCell()) {
      machine.requireLocal(cell);
      Object old = cell.parts[0];
      cell.parts[0] = arguments[2];
      machine.store().unify(arguments[1], old);
    } else if (machine.need(arguments[0])) {
      throw new Fault("oz.type", Printer.brief(arguments[0]) + " is not a cell");
    }
  }

  private static void objective(Machine machine, Object[] arguments) {
    if (machine.needInteger(arguments[0])) {
      machine.search.objective((Number) arguments[0]);
    }
  }

  private static void markCost(Machine machine, Object[] arguments) {
    machine.search.beginOptimising();
    if (arguments[0] instanceof Variable variable && machine.store().isLocal(variable)) {
      variable.cost = true;
    }
  }
}
