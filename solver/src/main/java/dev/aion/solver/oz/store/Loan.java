package dev.aion.solver.oz.store;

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

  /** The loan by which the lender holds the variable, unless that is its own. */
  final Loan outer;

  private final Space lender;

  Loan(Variable variable, Space borrower) {
    this.variable = variable;
    domain = variable.domain;
    waiters = variable.waiters;
    lender = variable.home;
    outer = variable.loan;
    variable.waiters = null;
    variable.home = borrower;
    variable.loan = this;
    next = borrower.loans;
  }

  /** A copy of a loan that has been given back. */
  Loan(Loan original, Copier copier) {
    variable = (Variable) copier.of(original.variable);
    value = copier.of(original.value);
    domain = original.domain;
    waiters = Waiter.copy(original.waiters, copier);
    onDomain = original.onDomain;
    outer = null;
    lender = null;
  }

  /** Whether the running space has so far said something of the variable, or waits for it. */
  boolean matters() {
    Waiter waiter = variable.waiters;
    while (waiter != null && !waiter.isCurrent()) {
      waiter = waiter.next;
    }
    return waiter != null || onDomain || variable.value != null || variable.domain != domain;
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
    variable.loan = outer;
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
