package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.Cancellation;
import dev.aion.solver.spacetime.model.TooComplex;

/** Bounds the work of planning one process, so that a refusal comes quickly. */
final class Effort {
  /** What is counted, how much of it is allowed, and what to say of a process that needs more. */
  enum Kind {
    TERMS(1_500_000, "its loops and sequences can be entered in too many ways"),
    STATES(3_000_000, "its processes can be in too many unrelated states"),
    PROJECTIONS(6_000_000, "it takes too many instants to come to all its states"),
    PAIRS(1_000_000, "too many of its accesses or branches have to be compared"),
    ANCESTORS(50_000_000, "too many of its writes come after reads"),
    SORTING(5_000_000, "the order of its accesses depends on too many conditions"),
    CIRCUITS(4_000, "it has too many universes, or nests them too deeply");

    private final long most;
    private final String reason;

    Kind(long most, String reason) {
      this.most = most;
      this.reason = reason;
    }
  }

  private final Cancellation cancellation;
  private final long[] spent = new long[Kind.values().length];

  Effort(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  void spend(Kind kind, long amount) {
    cancellation.poll();
    spent[kind.ordinal()] += amount;
    if (spent[kind.ordinal()] > kind.most) {
      throw new TooComplex(kind.reason);
    }
  }
}
