package dev.aion.dsl.msvl.scoping;

import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.syntax.Binder;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Exists;
import dev.aion.dsl.msvl.syntax.Forall;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.msvl.syntax.Iteration;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.msvl.syntax.PropertyBlock;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.Symbol;
import dev.aion.dsl.xtext.ModelFile;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * What one file, even a half-typed one, declares and where that is visible. Definitions are visible
 * everywhere. Of several declarations of one name in one scope, the first counts.
 */
public final class Declarations {
  private final Map<String, Parameter> parameters = new HashMap<>();
  private final Map<String, Function> functions = new LinkedHashMap<>();
  private final Map<Function, Map<String, Declarator>> locals = new HashMap<>();
  private final Map<Exists, Map<String, Symbol>> hidden = new HashMap<>();

  /** A global variable needs no declaration; without one, its first occurrence stands for it. */
  private final Map<String, EObject> globals = new HashMap<>();

  private final Set<String> names = new LinkedHashSet<>();

  /** Whether the document has any index or {@code exists} variable to look for. */
  private boolean binds;

  private Declarations(EObject root) {
    List<EObject> elements = EcoreUtil2.eAllContentsAsList(root);
    List<Symbol> symbols = EcoreUtil2.typeSelect(elements, Symbol.class);
    for (Symbol symbol : symbols) {
      names.add(Spellings.name(symbol));
      define(symbol);
    }
    for (Symbol symbol : symbols) {
      if (symbol instanceof Declarator declarator && bound(symbol.getName(), symbol) == null) {
        declare(declarator);
      }
    }
    for (Reference reference : EcoreUtil2.typeSelect(elements, Reference.class)) {
      String name = Spellings.name(reference);
      EObject known = find(name, reference);
      if (!isInProperty(reference)
          && (known == null || known instanceof Reference && offset(reference) < offset(known))) {
        globals.put(name, reference);
        names.add(name);
      }
    }
    names.remove("");
  }

  /** Those of the file that the element is in. */
  public static Declarations of(EObject element) {
    ModelFile file = ModelFile.of(element);
    return file.getCache()
        .get(Declarations.class, file, () -> new Declarations(file.root(EObject.class)));
  }

  private void define(Symbol symbol) {
    if (symbol instanceof Parameter parameter) {
      parameters.putIfAbsent(symbol.getName(), parameter);
    } else if (symbol instanceof Function function) {
      functions.putIfAbsent(Spellings.name(symbol), function);
    } else if (symbol.eContainer() instanceof Exists exists) {
      hidden
          .computeIfAbsent(exists, unused -> new HashMap<>())
          .putIfAbsent(symbol.getName(), symbol);
    }
    binds |= symbol instanceof Binder || symbol.eContainer() instanceof Exists;
  }

  private void declare(Declarator variable) {
    Function owner = EcoreUtil2.getContainerOfType(variable, Function.class);
    if (owner == null) {
      globals.putIfAbsent(variable.getName(), variable);
    } else {
      locals
          .computeIfAbsent(owner, unused -> new LinkedHashMap<>())
          .putIfAbsent(variable.getName(), variable);
    }
  }

  private static int offset(EObject element) {
    return NodeModelUtils.getNode(element).getTotalOffset();
  }

  private static boolean isInProperty(EObject place) {
    return EcoreUtil2.getContainerOfType(place, PropertyBlock.class) != null;
  }

  /** What a formula can name: the conditions of its own block, and the parameters. */
  public Map<String, EObject> inFormula(EObject place) {
    Map<String, EObject> visible = new LinkedHashMap<>();
    PropertyBlock block = EcoreUtil2.getContainerOfType(place, PropertyBlock.class);
    if (block != null) {
      block.getPropositions().forEach(each -> visible.putIfAbsent(Spellings.name(each), each));
      parameters.forEach(visible::putIfAbsent);
    }
    return visible;
  }

  /** The functions by name. */
  public Map<String, Function> functions() {
    return Collections.unmodifiableMap(functions);
  }

  /** A function's arguments and the variables that its body declares. */
  public Collection<Declarator> locals(Function function) {
    return locals.getOrDefault(function, Map.of()).values();
  }

  /** Whether what a name means is a variable of the whole program. */
  public boolean isGlobal(EObject meaning) {
    return meaning instanceof Reference
        || meaning instanceof Declarator declarator
            && globals.get(declarator.getName()) == declarator;
  }

  /** Whether the definition is the one that its name means. */
  public boolean isFirst(Definition definition) {
    String name = definition.getName();
    return definition
        == (definition instanceof Function ? functions.get(name) : find(name, definition));
  }

  /** All that may be named at a place, apart from the functions. */
  Map<String, EObject> visible(EObject place) {
    Map<String, EObject> visible = new LinkedHashMap<>();
    names.forEach(name -> visible.computeIfAbsent(name, unused -> find(name, place)));
    return visible;
  }

  /** The variable, index or parameter that a name means at a place; null if there is none. */
  public EObject find(String name, EObject place) {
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
    EObject found =
        local != null
            ? local
            : parameters.containsKey(name) ? parameters.get(name) : globals.get(name);
    return found == null && isInProperty(place) ? onlyLocal(name) : found;
  }

  /** A property may name a function's variable, if no other function has one of that name. */
  private Declarator onlyLocal(String name) {
    List<Declarator> all =
        locals.values().stream().map(each -> each.get(name)).filter(Objects::nonNull).toList();
    return all.size() == 1 ? all.get(0) : null;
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
