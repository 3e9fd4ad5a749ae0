package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Fault;
import dev.aion.solver.oz.store.Propagator;
import dev.aion.solver.oz.store.Scheduler;
import dev.aion.solver.oz.store.Store;
import dev.aion.solver.oz.store.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A propagator whose parts are integers, or variables with finite domains. A variable without one
 * is open, and keeps the propagator from starting. It is given Inf..Sup only when nothing else can
 * move its space, because a statement that comes later may yet make it any integer. Only a cost may
 * stay outside that range, since cutting its values off would change the optimum.
 */
public abstract class FiniteConstraint extends Propagator {
  FiniteConstraint(Object[] variables) {
    super(variables);
  }

  /** Includes all integers that an open part can be, if the others are {@link #finite}. */
  Domain reach(int index) {
    return Domain.INTEGERS;
  }

  /**
   * Whether the others determine the part, and the propagator works on all of its {@link #reach}.
   */
  boolean defines(int index) {
    return false;
  }

  /** The values of a part, or those that it will be left with if it stays open. */
  final Domain finite(int index) {
    return isOpen(index) ? domain(index).intersect(Domain.FINITE) : domain(index);
  }

  /** Whether no other part is the same variable. */
  final boolean occursOnce(int index) {
    return Arrays.stream(parts).filter(part -> resolve(part) == resolve(parts[index])).count() == 1;
  }

  private boolean isOpen(int index) {
    return resolve(parts[index]) instanceof Variable variable && !variable.domain().isFinite();
  }

  /** The position of the first open part, or -1. */
  private int firstOpen() {
    for (int at = 0; at < parts.length; at++) {
      if (isOpen(at)) {
        return at;
      }
    }
    return -1;
  }

  private List<Variable> openVariables() {
    List<Variable> open = new ArrayList<>();
    for (int at = 0; at < parts.length; at++) {
      if (isOpen(at)) {
        open.add((Variable) resolve(parts[at]));
      }
    }
    return open.stream().distinct().toList();
  }

  private boolean isDefinedCost(int index) {
    return isOpen(index) && ((Variable) resolve(parts[index])).isCost() && defines(index);
  }

  /**
   * Starts the propagator, or makes the running primitive wait for the open parts.
   *
   * @return false if an open part has become an integer, so that the constraint must be read again
   */
  public final boolean post(Scheduler machine) {
    Store store = machine.store();
    for (Object part : parts) {
      store.requireInteger(part);
    }
    int first = store.isFailed() ? -1 : firstOpen();
    boolean isCost = false;
    if (first >= 0 && openVariables().size() == 1) {
      Domain reach = reach(first);
      isCost = isDefinedCost(first) && reach.isBounded();
      store.narrow(parts[first], reach);
      if (resolve(parts[first]) instanceof Number) {
        return false;
      }
    }
    if (store.isFailed()) {
      return true;
    }
    if (first < 0 || isCost || firstOpen() < 0) {
      machine.post(this);
    } else {
      awaitDomains(machine);
    }
    return true;
  }

  private void awaitDomains(Scheduler machine) {
    // Nothing follows while two are open, so of the local variables it is enough to wait for two.
    List<Variable> open = openVariables();
    List<Variable> last = open.subList(Math.max(0, open.size() - 2), open.size());
    for (Object part : parts) {
      if (resolve(part) instanceof Variable variable
          && (open.size() == 1 || last.contains(variable) || !machine.store().isLocal(variable))) {
        machine.await(variable, true);
      }
    }
    machine.assumeWhenIdle();
  }

  /** Gives the open parts their domains, and says so if that loses solutions. */
  public final void assume(Scheduler machine) {
    List<Object> costs =
        IntStream.range(0, parts.length)
            .filter(this::isDefinedCost)
            .mapToObj(at -> resolve(parts[at]))
            .toList();
    List<Variable> open = openVariables().stream().filter(each -> !costs.contains(each)).toList();
    open.forEach(variable -> requireFinite(variable.domain()));
    if (costs.isEmpty() && !open.isEmpty()) {
      requireFinite(open.get(0).domain().intersect(reach(firstOpen())));
    }
    for (Variable variable : open) {
      if (variable.domain().least() != null && variable.domain().greatest() != null) {
        machine.warnOfRange(variable, "in " + variable.domain().intersect(Domain.OUTSIDE));
      }
      machine.store().assumeFinite(variable);
    }
  }

  private static void requireFinite(Domain possible) {
    if (!possible.isEmpty() && possible.intersect(Domain.FINITE).isEmpty()) {
      throw new Fault(
          "oz.range",
          "This needs a variable in " + possible + ", but finite domains lie in " + Domain.FINITE);
    }
  }
}
