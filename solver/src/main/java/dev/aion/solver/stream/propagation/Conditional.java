package dev.aion.solver.stream.propagation;

/** The result is one of two operands, by the truth of a condition. */
final class Conditional extends Propagator {
  Conditional(int result, int condition, int whenTrue, int whenFalse) {
    super(result, condition, whenTrue, whenFalse);
  }

  @Override
  boolean isIdempotent() {
    return true;
  }

  @Override
  boolean propagate(Store store) {
    int condition = operands[0];
    int whenTrue = operands[1];
    int whenFalse = operands[2];
    if (store.is(condition, true)) {
      return store.equate(result, whenTrue);
    }
    if (store.is(condition, false)) {
      return store.equate(result, whenFalse);
    }
    if (store.areDisjoint(result, whenFalse)) {
      return store.make(condition, true) && store.equate(result, whenTrue);
    }
    if (store.areDisjoint(result, whenTrue)) {
      return store.make(condition, false) && store.equate(result, whenFalse);
    }
    return store.narrow(
        result,
        Math.min(store.low[whenTrue], store.low[whenFalse]),
        Math.max(store.high[whenTrue], store.high[whenFalse]));
  }
}
