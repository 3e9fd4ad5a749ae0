package dev.aion.solver.oz.runtime;

import dev.aion.solver.oz.store.Site;
import java.util.List;

/** Compiled code. A statement that must wait becomes an actor, and those after it run on. */
public abstract class Statement {
  final Site site;
  Statement next;

  protected Statement(Site site) {
    this.site = site;
  }

  protected abstract void run(Machine machine, Object[] frame);

  /** Chains statements that are in no other chain, and returns the first; null if there is none. */
  public static Statement sequence(List<Statement> statements) {
    for (int at = 1; at < statements.size(); at++) {
      statements.get(at - 1).next = statements.get(at);
    }
    return statements.isEmpty() ? null : statements.get(0);
  }
}
