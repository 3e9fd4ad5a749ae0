package dev.aion.solver.oz.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The blackboard as the running space sees it. An inconsistent constraint fails that space. */
public final class Store {
  /** The running space. */
  public Space space;

  private final Scheduler machine;
  private final List<Object> agenda = new ArrayList<>();
  private final List<Tuple> linked = new ArrayList<>();

  public Store(Scheduler machine, Space top) {
    this.machine = machine;
    space = top;
  }

  /** The domain of a machine integer or of a variable that has one; otherwise null. */
  public static Domain domainOf(Object value) {
    Object known = Node.resolve(value);
    if (known instanceof Variable variable) {
      return variable.domain;
    }
    return known instanceof Long number ? Domain.range(number, number) : null;
  }

  /** Ends the run if it was asked to stop. */
  public void poll() {
    machine.poll();
  }

  /** Fails the running space. */
  public void fail() {
    space.failed = true;
  }

  /** Whether the running space has failed. */
  public boolean isFailed() {
    return space.failed;
  }

  /** Unifies two rational trees. Tuples that were met are linked for the while, so cycles end. */
  public void unify(Object left, Object right) {
    equate(left, right);
    if (!linked.isEmpty()) {
      unifyParts();
    }
  }

  private void unifyParts() {
    while (!agenda.isEmpty()) {
      equate(agenda.remove(agenda.size() - 1), agenda.remove(agenda.size() - 1));
    }
    while (!linked.isEmpty()) {
      linked.remove(linked.size() - 1).forward = null;
    }
  }

  private void equate(Object left, Object right) {
    Object one = Node.resolve(left);
    Object other = Node.resolve(right);
    if (one == other) {
      return;
    }
    if (one instanceof Variable variable) {
      if (other instanceof Variable second) {
        alias(variable, second);
      } else {
        determine(variable, other);
      }
    } else if (other instanceof Variable variable) {
      determine(variable, one);
    } else if (one instanceof Tuple first && other instanceof Tuple second) {
      decompose(representative(first), representative(second));
    } else if (!one.equals(other)) {
      fail();
    }
  }

  private static Tuple representative(Tuple tuple) {
    Node end = tuple;
    while (end.forward != null) {
      if (end.forward.forward != null) {
        end.forward = end.forward.forward;
      }
      end = end.forward;
    }
    return (Tuple) end;
  }

  private void decompose(Tuple one, Tuple other) {
    if (!one.is(other.label, other.parts.length)) {
      fail();
    } else if (one != other) {
      one.forward = other;
      linked.add(one);
      for (int at = one.parts.length - 1; at >= 0; at--) {
        agenda.add(other.parts[at]);
        agenda.add(one.parts[at]);
      }
    }
  }

  private void determine(Variable variable, Object value) {
    if (variable.domain == null || variable.domain.admits(value)) {
      bind(variable, value, false);
    } else {
      if (variable.assumesAway(value)) {
        machine.warnOfRange(variable, Printer.brief(value));
      }
      fail();
    }
  }

  private void alias(Variable one, Variable other) {
    Variable bound = givesWay(one, other) ? one : other;
    Variable kept = bound == one ? other : one;
    kept.rank = (byte) Math.max(kept.rank, Math.min(bound.rank + 1, Byte.MAX_VALUE));
    if (!isLocal(bound)) {
      borrow(kept);
      kept.loan.onDomain = true;
    } else if (isLocal(kept)) {
      kept.name = kept.name == null ? bound.name : kept.name;
      kept.cost = false;
      kept.assumed |= bound.assumed && kept.domain == null;
    }
    if (bound.domain != null) {
      narrow(kept, bound.domain);
    }
    if (!isFailed()) {
      bind(bound, kept, true);
    }
  }

  /**
   * Whether the first is the one to bind. A local variable is bound rather than a global one, or
   * entailment would be missed; then one that wakes nobody; then the end of the shorter chain.
   */
  private boolean givesWay(Variable one, Variable other) {
    boolean local = isLocal(one);
    if (local != isLocal(other)) {
      return local;
    }
    if (local && (one.waiters == null) != (other.waiters == null)) {
      return one.waiters == null;
    }
    return one.rank == other.rank ? local && one.waiters == null : one.rank < other.rank;
  }

  /** Whether the variable belongs to the running space. */
  public boolean isLocal(Variable variable) {
    return variable.loan == null && variable.home() == space;
  }

  private void borrow(Variable variable) {
    if (variable.home != space && variable.home() != space) {
      space.loans = new Loan(variable, space);
    }
  }

  private void bind(Variable variable, Object value, boolean moved) {
    borrow(variable);
    variable.value = value;
    wake(variable.waiters, moved);
    variable.waiters = null;
  }

  private void wake(Waiter waiters, boolean moved) {
    for (Waiter each = waiters; each != null; each = each.next) {
      if (each.isCurrent()) {
        each.actor.wake(space, moved);
      }
    }
  }

  /** Tells that the value is an integer of the domain. */
  public void narrow(Object value, Domain allowed) {
    Object known = Node.resolve(value);
    if (known instanceof Variable variable) {
      replace(variable, variable.domain == null ? allowed : variable.domain.intersect(allowed));
    } else if (!allowed.admits(known)) {
      fail();
    }
  }

  /** Tells that the value is an integer. */
  public void requireInteger(Object value) {
    Object known = Node.resolve(value);
    if (!(known instanceof Number
        || known instanceof Variable variable && variable.domain != null)) {
      narrow(known, Domain.INTEGERS);
    }
  }

  /** Tells that an integer, or a variable with a domain, lies within bounds. */
  public void bound(Object value, long low, long high) {
    Object known = Node.resolve(value);
    if (known instanceof Variable variable) {
      replace(variable, variable.domain.within(low, high));
    } else if ((Long) known < low || (Long) known > high) {
      fail();
    }
  }

  /** Tells that a variable with a domain is no less than an integer of any size. */
  public void atLeast(Variable variable, Number low) {
    if (Domain.isOrdinary(low)) {
      bound(variable, low.longValue(), Long.MAX_VALUE);
    } else {
      narrow(variable, WideDomain.from(low));
    }
  }

  /** Tells that a variable with a domain is no greater than an integer of any size. */
  public void atMost(Variable variable, Number high) {
    if (Domain.isOrdinary(high)) {
      bound(variable, Long.MIN_VALUE, high.longValue());
    } else {
      narrow(variable, WideDomain.upTo(high));
    }
  }

  /** Tells that an integer, or a variable with a domain, is not the number. */
  public void exclude(Object value, long number) {
    Object known = Node.resolve(value);
    if (known instanceof Variable variable) {
      replace(variable, variable.domain.without(number));
    } else if (known instanceof Long same && same == number) {
      fail();
    }
  }

  /** The same for several numbers, which ascend, each moved by the shift. */
  public void exclude(Object value, long[] numbers, long shift) {
    Object known = Node.resolve(value);
    if (known instanceof Variable variable) {
      replace(variable, variable.domain.without(numbers, shift));
    } else if (known instanceof Long same && Arrays.binarySearch(numbers, same - shift) >= 0) {
      fail();
    }
  }

  private void replace(Variable variable, Domain domain) {
    if (domain == variable.domain) {
      return;
    }
    if (domain.isEmpty()) {
      fail();
    } else if (domain.isSingle()) {
      bind(variable, domain.least(), false);
    } else {
      borrow(variable);
      variable.domain = domain;
      announce(variable);
    }
  }

  /** Wakes the running space's actors that wait for any news of a variable that it holds. */
  public void announce(Variable variable) {
    for (Waiter each = variable.waiters; each != null; each = each.next) {
      if (each.onDomain && each.isCurrent()) {
        each.actor.wake(space, false);
      }
    }
  }

  /** Gives a local variable the range of finite domains, for want of a domain of its own. */
  public void assumeFinite(Variable variable) {
    variable.assumed = true;
    narrow(variable, Domain.FINITE);
  }

  /** Makes the actor wait for the variable's binding or, if asked, for any news of it. */
  public void watch(Variable variable, Actor actor, boolean onDomain) {
    borrow(variable);
    Waiter rest = variable.waiters;
    while (rest != null && !rest.isCurrent()) {
      rest = rest.next;
    }
    variable.waiters = new Waiter(actor, onDomain, rest);
  }

  /** Makes an actor wait for all that the child space, which has just had its turn, depends on. */
  public void watch(Space child, Actor actor) {
    for (Loan loan = child.loans; loan != null; loan = loan.next) {
      watch(loan.variable, actor, loan.onDomain);
    }
  }

  /** Tells the running space what a space had said of global variables, and wakes their waiters. */
  public void replay(Space source) {
    Loan loans = source.loans;
    source.loans = null;
    for (Loan loan = loans; loan != null; loan = loan.next) {
      wake(loan.waiters, true);
      if (loan.value != null) {
        unify(loan.variable, loan.value);
      } else if (loan.domain != null) {
        narrow(loan.variable, loan.domain);
      }
    }
  }

  /** Returns the global variables that a space holds, and keeps the loans that it depends on. */
  public static void giveBack(Space child) {
    Loan kept = null;
    for (Loan loan = child.loans, next; loan != null; loan = next) {
      next = loan.next;
      if (loan.giveBack()) {
        loan.next = kept;
        kept = loan;
      }
    }
    child.loans = kept;
  }
}
