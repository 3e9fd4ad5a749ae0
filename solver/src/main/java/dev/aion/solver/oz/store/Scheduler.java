package dev.aion.solver.oz.store;

import dev.aion.solver.Cancellation;

/** What the store and the propagators need of the machine that runs them. */
public interface Scheduler extends Cancellation {
  /** The blackboard of the running space. */
  Store store();

  /** Adds a propagator to the running space. Its parts must have finite domains. */
  void post(Propagator propagator);

  /** Has the running primitive tried again when the variable is bound or, if asked, narrowed. */
  void await(Variable variable, boolean onDomain);

  /** Lets the running primitive make its assumptions, once nothing else can move its space. */
  void assumeWhenIdle();

  /** Warns, once for each statement, that a variable's assumed range leaves these values out. */
  void warnOfRange(Variable variable, String values);
}
