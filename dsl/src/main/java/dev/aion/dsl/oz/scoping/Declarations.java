package dev.aion.dsl.oz.scoping;

import dev.aion.dsl.oz.parser.Positions;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Arm;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Clause;
import dev.aion.dsl.oz.syntax.Declare;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Equation;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Local;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Solving;
import dev.aion.dsl.xtext.ModelFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** Which construct of one file, even a half-typed one, declares which variable. It is immutable. */
public final class Declarations {
  private final Document document;
  private final Map<EObject, Map<String, Identifier>> declared = new HashMap<>();
  private final Map<String, Identifier> outermost = new LinkedHashMap<>();

  /** The top-level phrases, numbered in order. */
  private final Map<EObject, Integer> positions = new HashMap<>();

  /** What each name means after the {@code declare} at each position. */
  private final Map<String, NavigableMap<Integer, Identifier>> continuing = new LinkedHashMap<>();

  private final Map<Identifier, List<Phrase>> definitions = new HashMap<>();

  private Declarations(Document document) {
    this.document = document;
    List<EObject> all = EcoreUtil2.eAllContentsAsList(document);
    for (EObject element : all) {
      collect(element);
    }
    for (Phrase phrase : document.getPhrases()) {
      int position = positions.size();
      positions.put(phrase, position);
      if (phrase instanceof Declare) {
        for (Identifier variable : declaredBy(phrase)) {
          continuing
              .computeIfAbsent(Syntax.name(variable), unused -> new TreeMap<>())
              .put(position, variable);
        }
      }
      hoist(phrase);
    }
    for (EObject element : all) {
      Identifier name = Positions.defined(element).orElse(null);
      if (name != null) {
        definitions
            .computeIfAbsent(find(Syntax.name(name), name), unused -> new ArrayList<>())
            .add((Phrase) element);
      }
    }
  }

  /** Those of the file that the element is in. */
  public static Declarations of(EObject element) {
    ModelFile file = ModelFile.of(element);
    return file.getCache()
        .get(Declarations.class, file, () -> new Declarations(file.root(Document.class)));
  }

  private void collect(EObject scope) {

    Map<String, Identifier> variables = new LinkedHashMap<>();
    if (scope instanceof Block block && block.isScoped()) {
      block.getFirst().forEach(phrase -> addDeclared(phrase, variables));
    } else if (scope instanceof Declare declare) {
      declare.getPhrases().forEach(phrase -> addDeclared(phrase, variables));
    } else if (scope instanceof Definition definition) {
      Positions.formals(definition).forEach(formal -> addPattern(formal, variables));
    } else if (scope instanceof Method method) {
      method.getHead().forEach(formal -> addPattern(formal, variables));
    } else if (scope instanceof Arm arm) {
      addPattern(arm.getPattern(), variables);
    } else if (scope instanceof Solving solving) {
      addPattern(solving.getVariable(), variables);
    }
    if (!variables.isEmpty()) {
      declared.put(scope, variables);
    }
  }

  /** An equation declares the variables on its left only. */
  private static void addDeclared(Phrase phrase, Map<String, Identifier> variables) {
    if (phrase instanceof Equation equation) {
      addPattern(equation.getSides().get(0), variables);
    } else if (phrase instanceof Identifier) {
      addPattern(phrase, variables);
    } else {
      Positions.defined(phrase).ifPresent(name -> addPattern(name, variables));
    }
  }

  private static void addPattern(EObject pattern, Map<String, Identifier> variables) {
    if (pattern instanceof Identifier identifier) {
      variables.putIfAbsent(Syntax.name(identifier), identifier);
    } else if (Syntax.isPatternNode(pattern)) {
      pattern.eContents().forEach(part -> addPattern(part, variables));
    }
  }

  /** Parameters and top-level definitions declare themselves, for the whole file. */
  private void hoist(Phrase phrase) {
    if (phrase instanceof Parameter parameter) {
      addPattern(parameter.getVariable(), outermost);
    } else if (phrase instanceof Local local && local.getBody() != null) {
      Syntax.main(local.getBody()).forEach(this::hoist);
    } else {
      Positions.defined(phrase)
          .filter(name -> find(Syntax.name(name), name) == null)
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

  private Map<String, Identifier> openedFor(EObject child) {
    return declared.getOrDefault(scopeFor(child), Map.of());
  }

  private boolean isNested(EObject element) {
    return element != document && element.eContainer() != document;
  }

  /** What the last {@code declare} before the top-level phrase says of the name, if any. */
  private Identifier continued(String name, EObject phrase) {
    NavigableMap<Integer, Identifier> all = continuing.get(name);
    Map.Entry<Integer, Identifier> last =
        all == null ? null : all.lowerEntry(positions.getOrDefault(phrase, 0));
    return last == null ? null : last.getValue();
  }

  /** The declaration that the name means at a place; null if this file has none. */
  public Identifier find(String name, EObject place) {
    EObject child = place;
    for (; isNested(child); child = child.eContainer()) {
      Identifier variable = openedFor(child).get(name);
      if (variable != null) {
        return variable;
      }
    }
    Identifier variable = continued(name, child);
    return variable == null ? outermost.get(name) : variable;
  }

  /** All of this file that may be named at a place, nearest first. */
  Map<String, Identifier> visible(EObject place) {
    Map<String, Identifier> visible = new LinkedHashMap<>();
    EObject child = place;
    for (; isNested(child); child = child.eContainer()) {
      openedFor(child).forEach(visible::putIfAbsent);
    }
    for (String name : continuing.keySet()) {
      Optional.ofNullable(continued(name, child))
          .ifPresent(each -> visible.putIfAbsent(name, each));
    }
    outermost.forEach(visible::putIfAbsent);
    return visible;
  }

  /** The variables that a construct declares; for the file, those that declare themselves. */
  public Collection<Identifier> declaredBy(EObject scope) {
    return (scope == document ? outermost : declared.getOrDefault(scope, Map.of())).values();
  }

  /** Whether the variable is declared for this whole file. */
  public boolean isOutermost(Identifier variable) {
    return outermost.get(Syntax.name(variable)) == variable;
  }

  /** The procedures and objects that are defined for a variable of this file. */
  List<Phrase> definitions(Identifier variable) {
    return definitions.getOrDefault(variable, List.of());
  }

  /** The variables that are still visible at the end of the file. */
  Map<String, Identifier> exported() {
    Map<String, Identifier> exported = new LinkedHashMap<>(outermost);
    continuing.forEach((name, all) -> exported.put(name, all.lastEntry().getValue()));
    return exported;
  }
}
