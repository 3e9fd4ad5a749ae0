package dev.aion.dsl.oz.scoping;

import dev.aion.dsl.oz.syntax.Arm;
import dev.aion.dsl.oz.syntax.Atom;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Clause;
import dev.aion.dsl.oz.syntax.Compound;
import dev.aion.dsl.oz.syntax.Cons;
import dev.aion.dsl.oz.syntax.Declare;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Equation;
import dev.aion.dsl.oz.syntax.Group;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Listing;
import dev.aion.dsl.oz.syntax.Local;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Numeral;
import dev.aion.dsl.oz.syntax.Pair;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Solving;
import dev.aion.dsl.oz.syntax.Wildcard;
import dev.aion.solver.oz.machine.Primitives;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** The variables of a file, even a half-typed one. It does not change once it is built. */
public final class Scopes {
  private final Document document;
  private final Scopes prelude;
  private final Map<EObject, Map<String, Symbol>> declared = new HashMap<>();
  private final Map<String, Symbol> outermost = new LinkedHashMap<>();
  private final Map<String, Symbol> predefined = new LinkedHashMap<>();

  /** The top-level phrases, numbered in order. */
  private final Map<EObject, Integer> positions = new HashMap<>();

  /** What each name means after the {@code declare} at each position. */
  private final Map<String, NavigableMap<Integer, Symbol>> continuing = new LinkedHashMap<>();

  private final Map<Identifier, Symbol> meanings = new LinkedHashMap<>();

  /** The scopes of a file; the prelude's own have no prelude. */
  Scopes(Document document, Scopes prelude) {
    this.document = document;
    this.prelude = prelude;
    if (prelude == null) {
      Primitives.all().forEach(entry -> predefined.put(entry.name(), new Symbol(entry)));
    } else {
      predefined.putAll(prelude.predefined);
      predefined.putAll(prelude.outermost);
    }
    List<EObject> all = EcoreUtil2.eAllContentsAsList(document);
    all.forEach(this::collect);
    for (Phrase phrase : document.getPhrases()) {
      int position = positions.size();
      positions.put(phrase, position);
      if (phrase instanceof Declare) {
        for (Symbol symbol : declaredBy(phrase)) {
          continuing
              .computeIfAbsent(symbol.name(), unused -> new TreeMap<>())
              .put(position, symbol);
        }
      }
      hoist(phrase);
    }
    for (Identifier identifier : EcoreUtil2.typeSelect(all, Identifier.class)) {
      meanings.put(identifier, lookUp(Syntax.name(identifier), identifier).orElse(null));
    }
    for (EObject element : all) {
      Positions.defined(element)
          .flatMap(this::meaning)
          .filter(this::isOwn)
          .ifPresent(symbol -> symbol.definitions.add((Phrase) element));
    }
  }

  private void collect(EObject scope) {

    Map<String, Symbol> symbols = new LinkedHashMap<>();
    if (scope instanceof Block block && block.isScoped()) {
      block.getFirst().forEach(phrase -> addDeclared(phrase, symbols));
    } else if (scope instanceof Declare declare) {
      declare.getPhrases().forEach(phrase -> addDeclared(phrase, symbols));
    } else if (scope instanceof Definition definition) {
      Positions.formals(definition).forEach(formal -> addPattern(formal, symbols));
    } else if (scope instanceof Method method) {
      method.getHead().forEach(formal -> addPattern(formal, symbols));
    } else if (scope instanceof Arm arm) {
      addPattern(arm.getPattern(), symbols);
    } else if (scope instanceof Solving solving) {
      addPattern(solving.getVariable(), symbols);
    }
    if (!symbols.isEmpty()) {
      declared.put(scope, symbols);
    }
  }

  /** An equation declares the variables on its left only. */
  private static void addDeclared(Phrase phrase, Map<String, Symbol> symbols) {
    if (phrase instanceof Equation equation) {
      addPattern(equation.getSides().get(0), symbols);
    } else if (phrase instanceof Identifier) {
      addPattern(phrase, symbols);
    } else {
      Positions.defined(phrase).ifPresent(name -> addPattern(name, symbols));
    }
  }

  private static void addPattern(EObject pattern, Map<String, Symbol> symbols) {
    if (pattern instanceof Identifier identifier) {
      symbols.computeIfAbsent(Syntax.name(identifier), name -> new Symbol(identifier));
    } else if (isPatternNode(pattern)) {
      pattern.eContents().forEach(part -> addPattern(part, symbols));
    }
  }

  /** Whether the phrase may stand in a pattern, leaving its parts aside. */
  public static boolean isPatternNode(EObject phrase) {
    return phrase instanceof Identifier
        || phrase instanceof Wildcard
        || phrase instanceof Numeral
        || phrase instanceof Atom
        || phrase instanceof Group
        || phrase instanceof Listing
        || phrase instanceof Equation
        || phrase instanceof Compound
        || phrase instanceof Pair
        || phrase instanceof Cons;
  }

  /** Parameters and top-level definitions declare themselves, for the whole file. */
  private void hoist(Phrase phrase) {
    if (phrase instanceof Parameter parameter) {
      addPattern(parameter.getVariable(), outermost);
    } else if (phrase instanceof Local local && local.getBody() != null) {
      Syntax.main(local.getBody()).forEach(this::hoist);
    } else {
      Positions.defined(phrase)
          .filter(name -> lookUpOwn(Syntax.name(name), name) == null)
          .ifPresent(name -> addPattern(name, outermost));
    }
  }

  /** The scope that a parent opens for one of its children, if any. */
  private static EObject scopeFor(EObject child) {
    EObject parent = child.eContainer();
    if (parent instanceof Clause clause) {
      return clause.getGuard();
    }
    boolean outside =
        parent instanceof Solving solving && solving.getResult() == child
            || child instanceof Identifier && Positions.defined(parent).orElse(null) == child;
    return outside ? null : parent;
  }

  private Map<String, Symbol> openedFor(EObject child) {
    return declared.getOrDefault(scopeFor(child), Map.of());
  }

  private boolean isNested(EObject element) {
    return element != document && element.eContainer() != document;
  }

  /** What the last {@code declare} before the top-level phrase says of the name, if any. */
  private Symbol continued(String name, EObject phrase) {
    NavigableMap<Integer, Symbol> all = continuing.get(name);
    Map.Entry<Integer, Symbol> last =
        all == null ? null : all.lowerEntry(positions.getOrDefault(phrase, 0));
    return last == null ? null : last.getValue();
  }

  private Symbol lookUpOwn(String name, EObject place) {
    EObject child = place;
    for (; isNested(child); child = child.eContainer()) {
      Symbol symbol = openedFor(child).get(name);
      if (symbol != null) {
        return symbol;
      }
    }
    Symbol symbol = continued(name, child);
    return symbol == null ? outermost.get(name) : symbol;
  }

  /** What the name means at a place in this file or in the prelude. */
  public Optional<Symbol> lookUp(String name, EObject place) {
    Symbol own = lookUpOwn(name, place);
    return Optional.ofNullable(own == null ? predefined.get(name) : own);
  }

  /** What an occurrence in this file or in the prelude means; empty if it is undeclared. */
  public Optional<Symbol> meaning(Identifier identifier) {
    return prelude == null || meanings.containsKey(identifier)
        ? Optional.ofNullable(meanings.get(identifier))
        : prelude.meaning(identifier);
  }

  /** All that may be named at a place, nearest first. */
  public List<Symbol> visible(EObject place) {
    Map<String, Symbol> visible = new LinkedHashMap<>();
    EObject child = place;
    for (; isNested(child); child = child.eContainer()) {
      openedFor(child).forEach(visible::putIfAbsent);
    }
    for (String name : continuing.keySet()) {
      Optional.ofNullable(continued(name, child))
          .ifPresent(each -> visible.putIfAbsent(name, each));
    }
    outermost.forEach(visible::putIfAbsent);
    predefined.forEach(visible::putIfAbsent);
    return List.copyOf(visible.values());
  }

  /** The variables that a construct declares; for the file, those that declare themselves. */
  public Collection<Symbol> declaredBy(EObject scope) {
    return (scope == document ? outermost : declared.getOrDefault(scope, Map.of())).values();
  }

  /** Whether the symbol is declared in this file. */
  public boolean isOwn(Symbol symbol) {
    return predefined.get(symbol.name()) != symbol;
  }

  /** Whether the symbol is declared for this whole file. */
  public boolean isOutermost(Symbol symbol) {
    return outermost.get(symbol.name()) == symbol;
  }

  /** Every occurrence of a variable, in the order of the text. */
  public Set<Identifier> identifiers() {
    return Collections.unmodifiableSet(meanings.keySet());
  }

  public Document document() {
    return document;
  }

  public Scopes prelude() {
    return prelude;
  }
}
