package dev.aion.dsl.stream.lowering;

import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.solver.stream.model.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/**
 * What surrounds an expression: the values of the arguments and indices, and the conditions that
 * must be true for it to be evaluated at all. The last two are immutable chains, innermost first.
 */
record Context(Map<Symbol, Term> arguments, Binding bindings, Guard guards) {
  static final Context TOP = new Context(Map.of(), null, null);

  record Binding(Symbol symbol, Term value, Binding outer) {}

  /** The condition has the given truth. */
  record Guard(Term condition, boolean truth, Guard outer) {}

  Context with(Symbol symbol, Term value) {
    return new Context(arguments, new Binding(symbol, value, bindings), guards);
  }

  Context assuming(Term condition, boolean truth) {
    return new Context(arguments, bindings, new Guard(condition, truth, guards));
  }

  /** A guard says nothing about other times. */
  Context atAnotherTime() {
    return new Context(arguments, bindings, null);
  }

  Term value(Symbol symbol) {
    Binding binding = bindings;
    while (binding != null && binding.symbol != symbol) {
      binding = binding.outer;
    }
    return binding == null ? arguments.get(symbol) : binding.value;
  }

  /** Names the values of the indices, for a message: " (where i = 3)". */
  String where() {
    Deque<String> parts = new ArrayDeque<>();
    for (Binding binding = bindings; binding != null; binding = binding.outer) {
      if (binding.value.isConstant()) {
        parts.push(binding.symbol.getName() + " = " + binding.value.number());
      }
    }
    List<String> all = new ArrayList<>();
    arguments.forEach(
        (symbol, value) -> {
          if (value.isConstant()) {
            all.add(symbol.getName() + " = " + value.number());
          }
        });
    all.addAll(parts);
    return all.isEmpty() ? "" : " (where " + String.join(", ", all) + ")";
  }
}
