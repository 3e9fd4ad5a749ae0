package dev.aion.dsl.qchr.parser;

import static java.util.stream.Collectors.groupingBy;

import dev.aion.dsl.xtext.Spelling;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The built-in types and those of {@code chr_type}. */
public final class Types {
  private static final Set<String> INTEGERS = Set.of("int", "natural", "dense_int");
  private static final List<String> BUILT_IN =
      List.of("any", "int", "natural", "dense_int", "float", "number");
  private static final int MOST_ALIASES = 100;

  private final Map<String, Definition> definitions = new LinkedHashMap<>();

  private final Damage damage;

  Types(Damage damage) {
    this.damage = damage;
  }

  /** An alias has its target as its one alternative. */
  private record Definition(
      Term.Compound head, List<Term> alternatives, boolean alias, Map<Object, List<Term>> byShape) {
    Definition(Term.Compound head, List<Term> alternatives, boolean alias) {
      this(head, alternatives, alias, alternatives.stream().collect(groupingBy(Definition::shape)));
    }

    /** What two terms must share for one to build the other; a variable may become anything. */
    private static Object shape(Term term) {
      return term.match(
          variable -> Term.Variable.class, Term.Literal::value, Term.Compound::indicator);
    }

    /** The alternatives that might build the term. */
    List<Term> alternativesFor(Term type, Term term) {
      List<Term> some = new ArrayList<>(byShape.getOrDefault(shape(term), List.of()));
      some.addAll(byShape.getOrDefault(Term.Variable.class, List.of()));
      return instances(type, some);
    }

    List<Term> instances(Term type, List<Term> some) {
      if (head.arity() == 0) {
        return some;
      }
      Map<String, Term> given = new HashMap<>();
      for (int at = 0; at < head.arity(); at++) {
        given.put(((Term.Variable) head.argument(at)).name(), type.argument(at));
      }
      UnaryOperator<Term> put =
          leaf -> leaf instanceof Term.Variable it ? given.getOrDefault(it.name(), leaf) : leaf;
      return some.stream().map(each -> each.mapLeaves(put)).toList();
    }
  }

  void define(Term definition) throws Misreading {
    boolean alias = definition.is("==", 2);
    boolean hasBody = alias || definition.is("--->", 2);
    Term left = hasBody ? definition.argument(0) : definition;
    if (!(left instanceof Term.Compound head)
        || !head.arguments().stream().allMatch(Term.Variable.class::isInstance)) {
      throw Misreading.malformed(
          left, "A type is defined as in `color ---> red ; blue` or `id == int`");
    }
    List<Term> alternatives =
        !hasBody
            ? List.of()
            : alias ? List.of(definition.argument(1)) : definition.argument(1).split(";");
    Definition earlier =
        definitions.putIfAbsent(head.indicator(), new Definition(head, alternatives, alias));
    if (isBuiltIn(head)
        || earlier != null && earlier.head.location().file().equals(head.location().file())) {
      throw new Misreading(
          head.location(), Codes.DUPLICATE, "The type " + head.name() + " exists already");
    }
  }

  private static boolean isBuiltIn(Term.Compound type) {
    return type.arity() == 0 && BUILT_IN.contains(type.name());
  }

  /** Reports the unknown types and the circular aliases in the definitions. */
  void check(Diagnostics diagnostics) {
    for (Definition definition : definitions.values()) {
      if (definition.alias && isAlias(resolve(definition.head))) {
        diagnostics.error(
            definition.head.location(), Codes.MALFORMED, "This alias leads back to itself");
      }
      for (Term alternative : definition.alternatives) {
        if (definition.alias) {
          check(alternative, diagnostics);
        } else if (alternative instanceof Term.Compound constructor) {
          constructor.arguments().forEach(type -> check(type, diagnostics));
        }
      }
    }
  }

  void check(Term type, Diagnostics diagnostics) {
    for (Term part : type.subterms()) {
      if (part.is("chr_enum", 1) || part.is("chr_enum", 2)) {
        return;
      }
      if (part instanceof Term.Literal) {
        diagnostics.error(part.location(), Codes.UNKNOWN_TYPE, "A value is not a type");
      } else if (part instanceof Term.Compound name
          && !isBuiltIn(name)
          && !definitions.containsKey(name.indicator())
          && !damage.mayDeclare(name.name())
          && !diagnostics.isFull(Codes.UNKNOWN_TYPE)) {
        List<String> known = new ArrayList<>(BUILT_IN);
        definitions.values().forEach(each -> known.add(each.head.name()));
        known.remove(name.name());
        Optional<String> near = Spelling.nearest(name.name(), known);
        String advice =
            near.map(meant -> "Did you mean `" + meant + "`?").orElse("Define it with chr_type");
        String message = "There is no type " + name.indicator() + ". " + advice;
        diagnostics.error(name.nameLocation(), Codes.UNKNOWN_TYPE, message).hint(near.orElse(""));
      }
    }
  }

  private Definition definition(Term type) {
    return type instanceof Term.Compound name ? definitions.get(name.indicator()) : null;
  }

  private boolean isAlias(Term type) {
    return definition(type) != null && definition(type).alias;
  }

  private Term resolve(Term type) {
    Term resolved = type;
    for (int steps = 0; steps < MOST_ALIASES && isAlias(resolved); steps++) {
      Definition alias = definition(resolved);
      resolved = alias.instances(resolved, alias.alternatives).get(0);
    }
    return resolved;
  }

  /** The type's name once aliases are followed, with {@code int} for all kinds of integer. */
  public String family(Term type) {
    if (resolve(type) instanceof Term.Compound name
        && (isBuiltIn(name) || definition(name) != null)) {
      return INTEGERS.contains(name.name()) ? "int" : name.name();
    }
    return "any";
  }

  /** Whether the term can have the type; the open terms, such as variables, can have any. */
  public boolean admits(Term type, Term term, Predicate<Term> open) {
    if (open.test(term)) {
      return true;
    }
    Term resolved = resolve(type);
    Object value = term instanceof Term.Literal literal ? literal.value() : null;
    return switch (family(type)) {
      case "any" -> true;
      case "int" ->
          Terms.isInteger(value) && (resolved.is("int", 0) || ((Number) value).doubleValue() >= 0);
      case "float" -> value instanceof Double;
      case "number" -> value instanceof Number;
      default -> builds(definition(resolved), resolved, term, open);
    };
  }

  private boolean builds(Definition definition, Term type, Term term, Predicate<Term> open) {
    for (Term alternative : definition.alternativesFor(type, term)) {
      if (builds(alternative, term, open)) {
        return true;
      }
    }
    return definition.alternatives.isEmpty();
  }

  private boolean builds(Term alternative, Term term, Predicate<Term> open) {
    return alternative.match(
        parameter -> true,
        one -> term instanceof Term.Literal other && one.value().equals(other.value()),
        constructor -> {
          boolean fits = term.is(constructor.name(), constructor.arity());
          for (int at = 0; fits && at < constructor.arity(); at++) {
            fits = admits(constructor.argument(at), term.argument(at), open);
          }
          return fits;
        });
  }
}
