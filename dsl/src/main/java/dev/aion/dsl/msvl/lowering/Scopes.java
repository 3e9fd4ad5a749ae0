package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.syntax.Binder;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Exists;
import dev.aion.dsl.msvl.syntax.Forall;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.msvl.syntax.Iteration;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.msvl.syntax.Symbol;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** What the names of a document mean. It copes with text that does not parse. */
public final class Scopes {
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, Function> functions = new LinkedHashMap<>();
  private final Map<Function, Map<String, Declarator>> locals = new HashMap<>();
  private final Map<Exists, Map<String, Symbol>> hidden = new HashMap<>();

  /** Whether the document has any index or {@code exists} variable to look for. */
  private final boolean binds;

  /** Indexes the definitions, which are visible everywhere. The first of a name counts. */
  public Scopes(EObject root) {
    this(EcoreUtil2.eAllContentsAsList(root));
  }

  Scopes(List<EObject> elements) {
    List<Symbol> symbols = EcoreUtil2.typeSelect(elements, Symbol.class);
    binds =
        symbols.stream()
            .anyMatch(each -> each instanceof Binder || each.eContainer() instanceof Exists);
    for (Symbol symbol : symbols) {
      if (symbol instanceof Declarator && symbol.eContainer() instanceof Exists exists) {
        hidden
            .computeIfAbsent(exists, unused -> new HashMap<>())
            .putIfAbsent(symbol.getName(), symbol);
      }
    }
    for (Symbol symbol : symbols) {
      Function owner = EcoreUtil2.getContainerOfType(symbol.eContainer(), Function.class);
      if (symbol instanceof Parameter parameter) {
        parameters.putIfAbsent(symbol.getName(), parameter);
      } else if (symbol instanceof Function function) {
        functions.putIfAbsent(symbol.getName(), function);
      } else if (owner != null
          && symbol instanceof Declarator declarator
          && !(symbol.eContainer() instanceof Exists)
          && bound(symbol.getName(), symbol) == null) {
        locals
            .computeIfAbsent(owner, unused -> new LinkedHashMap<>())
            .putIfAbsent(symbol.getName(), declarator);
      }
    }
  }

  /** The functions by name. */
  public Map<String, Function> functions() {
    return Collections.unmodifiableMap(functions);
  }

  /** A function's arguments and the variables that its body declares. */
  Collection<Declarator> locals(Function function) {
    return locals.getOrDefault(function, Map.of()).values();
  }

  /**
   * What a name means at a place: the {@link Symbol} that introduces it or, for a global variable,
   * which needs no declaration, the name itself.
   */
  public Object meaning(String name, EObject place) {
    Symbol bound = bound(name, place);
    if (bound != null) {
      return bound;
    }
    Declarator local =
        locals.isEmpty()
            ? null
            : locals
                .getOrDefault(EcoreUtil2.getContainerOfType(place, Function.class), Map.of())
                .get(name);
    return local != null ? local : parameters.containsKey(name) ? parameters.get(name) : name;
  }

  /** The nearest index or {@code exists} variable of that name, within the place's function. */
  private Symbol bound(String name, EObject place) {
    EObject inner = null;
    for (EObject outer = place;
        binds && outer != null && !(outer instanceof Function);
        outer = outer.eContainer()) {
      if (outer instanceof Exists
          && hidden.getOrDefault(outer, Collections.emptyMap()).containsKey(name)) {
        return hidden.get(outer).get(name);
      }
      for (Symbol symbol : indices(outer, inner)) {
        if (Objects.equals(name, symbol.getName())) {
          return symbol;
        }
      }
      inner = outer;
    }
    return null;
  }

  private static List<Binder> indices(EObject outer, EObject inner) {
    if (outer instanceof Iteration iteration) {
      int own = iteration.getBinders().indexOf(inner);
      return own < 0 ? iteration.getBinders() : iteration.getBinders().subList(0, own);
    }
    Iteration iteration =
        outer instanceof Forall forall
            ? forall.getIteration()
            : outer instanceof Call call ? call.getIteration() : null;
    return iteration == null || iteration == inner ? List.of() : iteration.getBinders();
  }
}
