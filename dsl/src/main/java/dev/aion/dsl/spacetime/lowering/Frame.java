package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.flat.Place;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Symbol;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/**
 * One inlined call.
 *
 * @param self null while a field's initialiser is written as Java of its own class
 * @param process null outside any process
 * @param anchor what leads here from the file being checked
 */
record Frame(
    Binding.Instance self,
    Map<Symbol, Binding> locals,
    Process process,
    Frame caller,
    EObject anchor) {
  Frame(Binding.Instance self, EObject anchor) {
    this(self, new HashMap<>(), null, null, anchor);
  }

  Place place(EObject element) {
    return new Place(element, element.eResource() == anchor.eResource() ? element : anchor);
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
