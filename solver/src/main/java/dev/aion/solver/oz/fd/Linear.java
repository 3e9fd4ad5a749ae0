package dev.aion.solver.oz.fd;

import dev.aion.solver.oz.store.Domain;
import dev.aion.solver.oz.store.Node;
import dev.aion.solver.oz.store.Store;
import java.util.LinkedHashMap;
import java.util.Map;

/** A weighted sum compared with a constant, by its bounds. No sum of its terms can overflow. */
public final class Linear extends FiniteConstraint {
  /** How the sum relates to the constant. */
  public enum Relation {
    EQUAL,
    AT_MOST,
    DIFFERENT
  }

  private static final int FEW = 4;

  private final Relation relation;
  private final long constant;
  private long[] weights;

  public Linear(long[] weights, Object[] variables, Relation relation, long constant) {
    super(variables);
    this.weights = weights;
    this.relation = relation;
    this.constant = constant;
  }

  @Override
  protected Node twin() {
    return new Linear(weights, parts, relation, constant);
  }

  @Override
  protected boolean watchesDomains() {
    return true;
  }

  /** Gives each variable one term, whose weight is not zero. */
  @Override
  protected void simplify() {
    if (parts.length <= FEW && isSimple()) {
      return;
    }
    Map<Object, Long> terms = new LinkedHashMap<>();
    for (int at = 0; at < parts.length; at++) {
      terms.merge(resolve(parts[at]), weights[at], Long::sum);
    }
    terms.values().removeIf(weight -> weight == 0);
    parts = terms.keySet().toArray();
    weights = terms.values().stream().mapToLong(Long::longValue).toArray();
  }

  private boolean isSimple() {
    for (int at = 0; at < parts.length; at++) {
      for (int other = 0; other < at; other++) {
        if (resolve(parts[at]) == resolve(parts[other])) {
          return false;
        }
      }
      if (weights[at] == 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  protected boolean propagate(Store store) {
    long least = 0;
    long most = 0;
    for (int at = 0; at < parts.length; at++) {
      long one = weights[at] * min(at);
      long other = weights[at] * max(at);
      least += Math.min(one, other);
      most += Math.max(one, other);
    }
    if (relation == Relation.DIFFERENT) {
      return constant < least || constant > most || stepsOver(least) || differ(store);
    }
    if (least > constant || relation == Relation.EQUAL && (most < constant || stepsOver(least))) {
      store.fail();
      return false;
    }
    if (relation == Relation.EQUAL ? least == most : most <= constant) {
      return true;
    }
    long rise = constant - least;
    long fall = relation == Relation.EQUAL ? most - constant : most - least;
    for (int at = 0; at < parts.length; at++) {
      long size = Math.abs(weights[at]);
      long low = min(at);
      long high = max(at);
      if (size * (high - low) > Math.min(rise, fall)) {
        long up = (weights[at] > 0 ? rise : fall) / size;
        long down = (weights[at] > 0 ? fall : rise) / size;
        store.bound(parts[at], high - down, low + up);
      }
    }
    return false;
  }

  /** Whether the sum misses the constant, as it moves in multiples of the open terms' divisor. */
  private boolean stepsOver(long least) {
    long divisor = 0;
    for (int at = 0; at < parts.length && divisor != 1; at++) {
      if (min(at) != max(at)) {
        divisor = commonDivisor(Math.abs(weights[at]), divisor);
      }
    }
    return divisor > 1 && (constant - least) % divisor != 0;
  }

  private static long commonDivisor(long one, long other) {
    return other == 0 ? one : commonDivisor(other, one % other);
  }

  @Override
  boolean defines(int index) {
    return relation == Relation.EQUAL;
  }

  @Override
  Domain reach(int index) {
    long weight = 0;
    long least = constant;
    long most = constant;
    for (int at = 0; at < parts.length; at++) {
      if (resolve(parts[at]) == resolve(parts[index])) {
        weight += weights[at];
      } else {
        long one = weights[at] * finite(at).min();
        long other = weights[at] * finite(at).max();
        least -= Math.max(one, other);
        most -= Math.min(one, other);
      }
    }
    if (weight == 0 || relation == Relation.DIFFERENT) {
      return Domain.INTEGERS;
    }
    long size = Math.abs(weight);
    long high = Math.floorDiv(most, size);
    long low = -Math.floorDiv(-least, size);
    boolean equal = relation == Relation.EQUAL;
    return weight > 0
        ? Domain.range(equal ? low : Long.MIN_VALUE, high)
        : Domain.range(-high, equal ? -low : Long.MAX_VALUE);
  }

  private boolean differ(Store store) {
    long rest = constant;
    int open = -1;
    for (int at = 0; at < parts.length; at++) {
      if (resolve(parts[at]) instanceof Long value) {
        rest -= weights[at] * value;
      } else if (open >= 0) {
        return false;
      } else {
        open = at;
      }
    }
    if (open < 0) {
      store.fail();
    } else if (rest % weights[open] == 0) {
      store.exclude(parts[open], rest / weights[open]);
    }
    return true;
  }
}
