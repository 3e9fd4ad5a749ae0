package dev.aion.solver.oz.machine;

import dev.aion.solver.oz.fd.FiniteDomains;
import java.util.ArrayList;
import java.util.List;

/** The procedures that are built in, by the names under which a program finds them. */
public final class Primitives {
  /** A primitive or a constant, with a sentence on it for editors. */
  public record Entry(String name, Object value, String help) {}

  /** {@code isdet[X]}. */
  public static final Primitive IS_DETERMINED =
      new Primitive("isdet", 1, (machine, arguments) -> machine.need(arguments[0]));

  /** {@code {IsInt X}}. */
  public static final Primitive IS_INTEGER =
      new Primitive("IsInt", 1, (machine, arguments) -> machine.needInteger(arguments[0]));

  private Primitives() {}

  /** All that is predefined outside the prelude. */
  public static List<Entry> all() {
    List<Entry> all = new ArrayList<>(FiniteDomains.entries());
    for (Arithmetic operator : Arithmetic.values()) {
      all.add(entry(operator.primitive(), "Waits for two integers, and gives the result."));
    }
    for (Comparison test : Comparison.values()) {
      all.add(entry(test.primitive(), "Waits for two integers, and then vanishes or fails."));
    }
    all.add(entry(IS_INTEGER, "`{IsInt X}` waits for X, and fails unless it is an integer."));
    all.add(
        entry(
            new Primitive("Browse", 1, Primitives::browse),
            "`{Browse X}` prints X as it is known at the end. It never waits."));
    all.add(
        entry(
            new Primitive("NewName", 1, Primitives::newName),
            "`{NewName}` is a value that is equal only to itself."));
    all.add(
        entry(
            new Primitive("NewCell", 2, Primitives::newCell),
            "`{NewCell X}` is a cell whose content is X."));
    all.add(
        entry(
            new Primitive("Exchange", 3, Primitives::exchange),
            "`{Exchange C Old New}` equates Old with the cell's content, and puts New in."));
    all.add(
        entry(
            new Primitive("Objective", 1, Primitives::objective),
            "`{Objective N}` notes a solution's value on the report page."));
    all.add(
        entry(
            new Primitive("MarkCost", 1, Primitives::markCost),
            "`{MarkCost X}` lets a propagator whose result is the new variable X give it any integer."));
    return all;
  }

  /** The entry for a primitive under its own name. */
  public static Entry entry(Primitive primitive, String help) {
    return new Entry(primitive.name(), primitive, help);
  }

  private static void browse(Machine machine, Object[] arguments) {
    machine.browser.browse(arguments[0], machine.space != machine.top);
  }

  private static void newName(Machine machine, Object[] arguments) {
    machine.store.unify(arguments[0], new Token(machine.space));
  }

  private static void newCell(Machine machine, Object[] arguments) {
    machine.store.unify(arguments[1], new Token(machine.space, arguments[0]));
  }

  private static void exchange(Machine machine, Object[] arguments) {
    if (arguments[0] instanceof Token cell && cell.isCell()) {
      machine.requireLocal(cell);
      Object old = cell.parts[0];
      cell.parts[0] = arguments[2];
      machine.store.unify(arguments[1], old);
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
    if (arguments[0] instanceof Variable variable && machine.store.isLocal(variable)) {
      variable.cost = true;
    }
  }
}
