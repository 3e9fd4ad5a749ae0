package dev.aion.solver.oz.model;

import dev.aion.solver.oz.store.Tuple;
import dev.aion.solver.oz.store.Variable;

/** The pattern of a flat guard. */
public interface Shape {
  /** Matches a value whose bindings have been followed. */
  Ask.Verdict match(Object value, Object[] frame);

  /** The only occurrence of one of the clause's variables. */
  record Capture(int slot) implements Shape {
    @Override
    public Ask.Verdict match(Object value, Object[] frame) {
      frame[slot] = value;
      return Ask.Verdict.ENTAILED;
    }
  }

  /** A constant, or a value from outside the clause. */
  record Same(Operand operand) implements Shape {
    @Override
    public Ask.Verdict match(Object value, Object[] frame) {
      Object other = operand.peek(frame);
      if (value.equals(other)) {
        return Ask.Verdict.ENTAILED;
      }
      if (other == null
          || other instanceof Variable
          || value instanceof Variable open && open.assumesAway(other)
          || other instanceof Tuple && value instanceof Tuple) {
        return Ask.Verdict.UNKNOWN;
      }
      return value instanceof Variable variable
              && (variable.domain == null || variable.domain.admits(other))
          ? Ask.Verdict.WAITING
          : Ask.Verdict.FAILED;
    }
  }

  /** A tuple of patterns. */
  record Structure(String label, Shape[] parts) implements Shape {
    @Override
    public Ask.Verdict match(Object value, Object[] frame) {
      if (value instanceof Variable variable && variable.domain == null) {
        return Ask.Verdict.WAITING;
      }
      if (!(value instanceof Tuple tuple && tuple.is(label, parts.length))) {
        return Ask.Verdict.FAILED;
      }
      Ask.Verdict verdict = Ask.Verdict.ENTAILED;
      for (int at = 0; at < parts.length; at++) {
        verdict = verdict.and(parts[at].match(tuple.get(at), frame));
      }
      return verdict;
    }
  }

  /** Two patterns for one value. */
  record Both(Shape left, Shape right) implements Shape {
    @Override
    public Ask.Verdict match(Object value, Object[] frame) {
      return left.match(value, frame).and(right.match(value, frame));
    }
  }
}
