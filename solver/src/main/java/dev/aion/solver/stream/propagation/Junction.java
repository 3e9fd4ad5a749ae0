package dev.aion.solver.stream.propagation;

/** {@code and} or {@code or}: an early operand may decide it, and otherwise the last one does. */
final class Junction extends Propagator {
  /** The truth of an early operand that decides; also the result then, as 0 or 1. */
  private final boolean decisive;

  Junction(int result, int[] operands, boolean or) {
    super(result, operands);
    decisive = or;
  }

  @Override
  boolean isIdempotent() {
    return true;
  }

  @Override
  boolean propagate(Store store) {
    long decided = decisive ? 1 : 0;
    int last = operands[operands.length - 1];
    int openCount = 0;
    int open = -1;
    for (int at = 0; at < operands.length - 1; at++) {
      if (store.is(operands[at], decisive)) {
        return store.narrow(result, decided, decided);
      }
      if (!store.is(operands[at], !decisive)) {
        openCount++;
        open = operands[at];
      }
    }
    if (openCount == 0) {
      return store.equate(result, last);
    }
    if (!store.narrow(
        result, Math.min(decided, store.low[last]), Math.max(decided, store.high[last]))) {
      return false;
    }
    if (store.low[result] > decided || store.high[result] < decided) {
      return passOn(store, last);
    }
    return !store.areDisjoint(result, last)
        || store.narrow(result, decided, decided) && (openCount > 1 || store.make(open, decisive));
  }

  private boolean passOn(Store store, int last) {
    for (int at = 0; at < operands.length - 1; at++) {
      if (!store.make(operands[at], !decisive)) {
        return false;
      }
    }
    return store.equate(result, last);
  }
}
