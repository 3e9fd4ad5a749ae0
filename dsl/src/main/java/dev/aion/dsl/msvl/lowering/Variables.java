package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.syntax.Assignment;
import dev.aion.dsl.msvl.syntax.Binder;
import dev.aion.dsl.msvl.syntax.Conjunction;
import dev.aion.dsl.msvl.syntax.Declaration;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Disjunction;
import dev.aion.dsl.msvl.syntax.Membership;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.msvl.syntax.Phrase;
import dev.aion.dsl.msvl.syntax.Prefix;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.Relation;
import dev.aion.dsl.msvl.syntax.Word;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.solver.checking.Diagnostics.Abandoned;
import dev.aion.solver.msvl.model.Variable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;

/** Makes the model's variables. Shapes come from declarations; a type may be inferred. */
final class Variables {
  private static final int MOST_CELLS = 1_000_000;

  private final Lowering lowering;
  private final List<Variable> globals = new ArrayList<>();

  /** The keys are what names are linked to, and so one element for each variable. */
  private final Map<EObject, List<Declarator>> declarations = new HashMap<>();

  private final Map<EObject, List<Phrase>> values = new HashMap<>();
  private final Map<EObject, Boolean> logical = new HashMap<>();
  private final Map<EObject, Variable> made = new HashMap<>();
  private final Set<EObject> sizing = new HashSet<>();
  private final Set<Variable> undeclared = new HashSet<>();
  private int locals;
  private long cells;

  Variables(List<EObject> elements, Lowering lowering) {
    this.lowering = lowering;
    for (EObject element : elements) {
      if (element instanceof Declarator declarator) {
        EObject key = lowering.declarations.find(declarator.getName(), declarator);
        declarations.computeIfAbsent(key, unused -> new ArrayList<>()).add(declarator);
      } else if (element instanceof Assignment assignment) {
        note(assignment.getTarget(), assignment.getValue());
      } else if (element instanceof Relation relation
          && Spellings.plain(relation.getOperators().get(0)).equals("=")
          && relation.getOperands().get(1) instanceof Word) {
        note(relation.getOperands().get(0), relation.getOperands().get(1));
      }
    }
  }

  private void note(Phrase target, Phrase value) {
    if (target instanceof Reference reference) {
      values.computeIfAbsent(reference.getTarget(), unused -> new ArrayList<>()).add(value);
    }
  }

  List<Variable> globals() {
    return globals;
  }

  /** Whether nothing declares the variable, which is then a global one. */
  boolean isUndeclared(Variable variable) {
    return undeclared.contains(variable);
  }

  Variable of(Reference reference) {
    return variable(reference.getTarget(), reference);
  }

  /** A declaration may repeat an earlier one. */
  Variable of(Declarator declarator) {
    return variable(lowering.declarations.find(declarator.getName(), declarator), declarator);
  }

  private Variable variable(EObject key, EObject place) {
    if (made.containsKey(key)) {
      return made.get(key);
    }
    String name = Spellings.name(key);
    if (key instanceof Parameter || key instanceof Binder) {
      throw lowering.reject(
          place,
          Codes.NOT_A_VARIABLE,
          name
              + " is "
              + (key instanceof Binder ? "an index" : "a parameter")
              + ", and a variable is needed here");
    }
    if (!sizing.add(key)) {
      throw lowering.reject(
          place, Codes.NOT_CONSTANT, "The size of " + name + " cannot depend on " + name);
    }
    try {
      made.put(key, make(name, key, place));
    } finally {
      sizing.remove(key);
    }
    return made.get(key);
  }

  /** A new variable for one that {@code exists} introduces; {@code forall} may repeat it. */
  Variable renew(Declarator local) {
    made.remove(local);
    return of(local);
  }

  private Variable make(String name, EObject key, EObject place) {
    List<Integer> sizes = List.of();
    for (Declarator declarator : declarations.getOrDefault(key, List.of())) {
      List<Integer> declared = sizes(declarator);
      if (!sizes.isEmpty() && !declared.equals(sizes)
          || type(declarator) != null && isBool(declarator) != isLogical(key)) {
        throw lowering.reject(
            declarator, Codes.DUPLICATE, name + " is already declared with another type or size");
      }
      sizes = declared;
    }
    boolean local = !lowering.declarations.isGlobal(key);
    Variable variable =
        new Variable(name, isLogical(key), sizes, local, local ? locals++ : globals.size());
    if (!local) {
      globals.add(variable);
      cells += variable.cells();
    }
    if (key instanceof Reference) {
      undeclared.add(variable);
    }
    if (cells > MOST_CELLS) {
      throw tooLarge(place);
    }
    return variable;
  }

  private Abandoned tooLarge(EObject place) {
    return lowering.reject(place, Codes.TOO_LARGE, "A state can have at most 1,000,000 cells");
  }

  private List<Integer> sizes(Declarator declarator) {
    boolean argument = declarator.eContainer() instanceof Definition;
    int rank = (argument ? declarator.getOpen() : declarator.getSizes()).size();
    if (rank > 2) {
      throw lowering.reject(declarator, Codes.RANK, "An array has one or two dimensions");
    } else if (argument) {
      return Collections.nCopies(rank, 0);
    }
    List<Integer> sizes = new ArrayList<>();
    long product = 1;
    for (Phrase phrase : declarator.getSizes()) {
      long size = lowering.constants.of(phrase, "An array's size");
      if (size < 1) {
        throw lowering.reject(
            phrase, Codes.SIZE, "An array's size must be at least 1, and this is " + size);
      } else if (size > MOST_CELLS / product) {
        throw tooLarge(declarator);
      }
      product *= size;
      sizes.add((int) size);
    }
    return sizes;
  }

  private static String type(Declarator declarator) {
    return declarator.eContainer() instanceof Declaration declaration
        ? declaration.getType()
        : declarator.getType();
  }

  private static boolean isBool(Declarator declarator) {
    return !type(declarator).equals("int");
  }

  /** Without a declared type, a variable is Boolean if all that is assigned to it is. */
  private boolean isLogical(EObject key) {
    if (logical.putIfAbsent(key, false) == null) {
      List<Phrase> assigned = values.getOrDefault(key, List.of());
      logical.put(
          key,
          declarations.getOrDefault(key, List.of()).stream()
              .filter(each -> type(each) != null)
              .findFirst()
              .map(Variables::isBool)
              .orElseGet(
                  () -> !assigned.isEmpty() && assigned.stream().allMatch(this::isCondition)));
    }
    return logical.get(key);
  }

  private boolean isCondition(Phrase phrase) {
    EObject bare = Spellings.bare(phrase);
    if (bare instanceof Reference reference) {
      return isLogical(reference.getTarget());
    }
    return bare instanceof Word
        || bare instanceof Relation
        || bare instanceof Membership
        || bare instanceof Conjunction
        || bare instanceof Disjunction
        || bare instanceof Prefix prefix && Spellings.plain(prefix.getOperator()).equals("!");
  }
}
