package dev.aion.solver.qchr.interpreter;

import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.Constraint;
import dev.aion.solver.qchr.runtime.Index;
import dev.aion.solver.qchr.runtime.Link;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** A head as one step of a search: which constraints to try, and how to match one. */
final class Head {
  /** Says whether a term is an instance of a pattern, and fills the slots of its new variables. */
  private interface Pattern {
    boolean matches(Object term, Object[] slots);
  }

  /** Its position in the rule. */
  final int position;

  private final Pattern[] patterns;
  private final List<Function<Object[], Object>> keys = new ArrayList<>(0);
  private Index index;

  /** Adds its variables to those that are known. */
  Head(int position, Term.Compound head, Map<String, Integer> slots, Set<String> known) {
    this.position = position;
    patterns = patterns(head, slots, known);
  }

  /** Makes it a partner, sought by these terms in an index on their arguments. */
  void soughtIn(Index chosen, List<Term> terms, Map<String, Integer> numbers) {
    index = chosen;
    for (Term term : terms) {
      if (term instanceof Term.Variable variable) {
        int slot = numbers.get(variable.name());
        keys.add(slots -> slots[slot]);
      } else {
        Object constant = term.value(variable -> variable);
        keys.add(slots -> constant);
      }
    }
  }

  /** The newest constraint that may match, or null. */
  Link first(Object[] slots) {
    int hash = 0;
    for (Function<Object[], Object> key : keys) {
      hash = Relation.hash(hash, key.apply(slots));
    }
    return index.first(hash);
  }

  boolean matches(Constraint constraint, Object[] slots) {
    Object[] arguments = constraint.arguments();
    for (int at = 0; at < patterns.length; at++) {
      if (!patterns[at].matches(Terms.deref(arguments[at]), slots)) {
        return false;
      }
    }
    return true;
  }

  private static Pattern[] patterns(Term call, Map<String, Integer> numbers, Set<String> known) {
    Pattern[] patterns = new Pattern[call.arguments().size()];
    for (int at = 0; at < patterns.length; at++) {
      patterns[at] = pattern(call.argument(at), numbers, known);
    }
    return patterns;
  }

  private static Pattern pattern(Term pattern, Map<String, Integer> numbers, Set<String> known) {
    return pattern.match(
        variable -> variable(numbers.get(variable.name()), known.add(variable.name())),
        literal -> constant(literal.value()),
        call ->
            call.arity() == 0
                ? constant(call.name())
                : compound(call.name(), patterns(call, numbers, known)));
  }

  private static Pattern variable(int slot, boolean isNew) {
    return isNew
        ? (term, slots) -> {
          slots[slot] = term;
          return true;
        }
        : (term, slots) -> Terms.same(term, slots[slot]);
  }

  private static Pattern constant(Object value) {
    return (term, slots) -> value.equals(term);
  }

  private static Pattern compound(String name, Pattern[] inner) {
    return (term, slots) -> {
      boolean matches = Struct.is(term, name, inner.length);
      for (int at = 0; matches && at < inner.length; at++) {
        matches = inner[at].matches(((Struct) term).argument(at), slots);
      }
      return matches;
    };
  }
}
