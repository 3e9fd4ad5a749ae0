package dev.aion.solver.oz.machine;

import dev.aion.solver.oz.fd.Domain;

/**
 * A global variable in the hands of a local space. While the space runs, the loan keeps the
 * variable's global state. Afterwards it keeps what the space said of it and who waits for it.
 */
final class Loan {
  final Variable variable;
  Loan next;
  Object value;
  Domain domain;
  Waiter waiters;

  /** Whether any news of the variable matters to the space, and not only its binding. */
  boolean onDomain;

  private final Space lender;
  private final boolean wasBorrowed;

  Loan(Variable variable, Space borrower) {
    this.variable = variable;
    domain = variable.domain;
    waiters = variable.waiters;
    lender = variable.home;
    wasBorrowed = variable.borrowed;
    variable.waiters = null;
    variable.home = borrower;
    variable.borrowed = true;
    next = borrower.loans;
  }

  /** Restores the global state, and says whether the space depends on the variable. */
  boolean giveBack() {
    Domain narrowed = variable.domain == domain ? null : variable.domain;
    Waiter local = variable.waiters;
    value = variable.value;
    variable.value = null;
    variable.domain = domain;
    variable.waiters = waiters;
    variable.home = lender;
    variable.borrowed = wasBorrowed;
    domain = narrowed;
    waiters = local;
    onDomain |= value != null || narrowed != null;
    boolean awaited = false;
    for (Waiter each = local; each != null; each = each.next) {
      if (each.isCurrent()) {
        awaited = true;
        onDomain |= each.onDomain;
      }
    }
    return awaited || onDomain;
  }
}
