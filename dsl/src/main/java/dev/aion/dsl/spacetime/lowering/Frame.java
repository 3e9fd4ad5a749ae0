package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.validation.Reporter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/**
 * One inlined call.
 *
 * @param self null while a field's initialiser is written as Java of its own class
 * @param process null outside any process
 */
record Frame(
    Binding.Instance self,
    Map<Symbol, Binding> locals,
    Process process,
    Frame caller,
    Reporter reporter) {
  Frame(Binding.Instance self, Reporter reporter) {
    this(self, new HashMap<>(), null, null, reporter);
  }

  /** Returns Java that stands in for the element's. */
  String error(EObject element, String code, String message) {
    reporter.error(element, code, message);
    return "null";
  }

  /** The binding of a path's first meanings; null if there is none, as for what is Java's. */
  Binding find(List<Symbol> meanings) {
    Binding found = self;
    for (int at = 0; at < meanings.size(); at++) {
      Symbol symbol = meanings.get(at);
      found =
          at == 0 && locals.containsKey(symbol)
              ? locals.get(symbol)
              : found instanceof Binding.Instance module ? module.fields().get(symbol) : null;
    }
    return found;
  }
}
