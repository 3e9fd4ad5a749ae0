package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.syntax.Binder;
import dev.aion.dsl.msvl.syntax.Iteration;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.msvl.syntax.Phrase;
import dev.aion.dsl.msvl.syntax.Symbol;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.solver.msvl.model.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** The values that are known before a run: parameters, and the indices of ranges. */
final class Constants {
  private final Lowering lowering;
  private final Map<String, Long> given;
  private final Map<Symbol, Long> values = new HashMap<>();
  private final Set<Symbol> underWay = new HashSet<>();

  Constants(Map<String, Long> given, Lowering lowering) {
    this.given = given;
    this.lowering = lowering;
  }

  /** The phrase's value; the error, if it has none yet, starts with the role. */
  long of(Phrase phrase, String role) {
    if (lowering.terms.lower(phrase) instanceof Term.Constant constant) {
      return constant.value();
    }
    throw lowering.reject(
        phrase,
        Codes.NOT_CONSTANT,
        role + " must be known before the run, so it can use only numbers, parameters and indices");
  }

  /** The value of a parameter or an index, which is used at the place. */
  long valueOf(Symbol symbol, EObject place) {
    if (!values.containsKey(symbol)) {
      if (!(symbol instanceof Parameter parameter) || !underWay.add(symbol)) {
        throw lowering.reject(
            place, Codes.NOT_CONSTANT, symbol.getName() + " has no value yet where this is needed");
      }
      try {
        Long set = given.get(symbol.getName());
        values.put(symbol, set != null ? set : of(parameter.getValue(), "A parameter's default"));
      } finally {
        underWay.remove(symbol);
      }
    }
    return values.get(symbol);
  }

  /** Does the work for each combination of the indices; without an iteration, once. */
  void repeat(Iteration iteration, Runnable work) {
    if (iteration == null) {
      work.run();
    } else {
      repeat(iteration, 0, work);
    }
  }

  private void repeat(Iteration iteration, int depth, Runnable work) {
    if (depth == iteration.getBinders().size()) {
      if (iteration.getCondition() == null
          || of(iteration.getCondition(), "The condition after where") != 0) {
        work.run();
      }
      return;
    }
    Binder binder = iteration.getBinders().get(depth);
    long low = of(binder.getLow(), "A range");
    long high = of(binder.getHigh(), "A range");
    lowering.reserve(Math.max(0, (double) high - low), iteration);
    for (long index = low; index <= high && index >= low; index++) {
      lowering.spend(iteration);
      values.put(binder, index);
      repeat(iteration, depth + 1, work);
    }
    values.remove(binder);
  }
}
