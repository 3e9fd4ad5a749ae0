package dev.aion.dsl.stream.expansion;

import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.solver.stream.model.Term;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * What surrounds an expression: the values of the indices and arguments, and the conditions that
 * must be true for it to be evaluated at all. Both are immutable chains, innermost first.
 */
record Context(Binding bindings, Guard guards) {
  static final Context TOP = new Context(null, null);

  record Binding(Symbol symbol, Term value, Binding outer) {}

  /** The condition has the given truth. */
  record Guard(Term condition, boolean truth, Guard outer) {}

  Context with(Symbol symbol, Term value) {
    return new Context(new Binding(symbol, value, bindings), guards);
  }

  Context assuming(Term condition, boolean truth) {
    return new Context(bindings, new Guard(condition, truth, guards));
  }

  /** A guard says nothing about other times. */
  Context atAnotherTime() {
    return new Context(bindings, null);
  }

  Term value(Symbol symbol) {
    Binding binding = bindings;
    while (binding.symbol != symbol) {
      binding = binding.outer;
    }
    return binding.value;
  }

  /** Names the values of the indices, for a message: " (where i = 3)". */
  String where() {
    Deque<String> parts = new ArrayDeque<>();
    for (Binding binding = bindings; binding != null; binding = binding.outer) {
      if (binding.value.isConstant()) {
        parts.push(binding.symbol.getName() + " = " + binding.value.number());
      }
    }
    return parts.isEmpty() ? "" : " (where " + String.join(", ", parts) + ")";
  }
}
