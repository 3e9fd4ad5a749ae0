package dev.aion.solver.qchr.prolog;

import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Procedure;
import dev.aion.solver.qchr.runtime.Store;
import dev.aion.solver.qchr.term.Arithmetic;
import dev.aion.solver.qchr.term.HostValues;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Taking terms apart, building, copying and sorting them. */
final class TermPredicates {
  private static final int MOST_ARGUMENTS = 1 << 24;

  private TermPredicates() {}

  /** Null if it is none of these. */
  static Procedure named(String indicator) {
    return switch (indicator) {
      case "functor/3" -> TermPredicates::functor;
      case "nth_argument/3" ->
          (machine, terms, depth) -> {
            long at = Arithmetic.toLong(terms[0]);
            if (!(Terms.deref(terms[1]) instanceof Struct struct)) {
              throw ModelError.expected("a compound", "compound", terms[1]);
            }
            return at < 1 || at > struct.arity()
                ? Machine.FAILED
                : machine.unify(depth, terms[2], struct.argument((int) at - 1));
          };
      case "=../2" -> TermPredicates::univ;
      case "attvar/1" ->
          (machine, terms, depth) ->
              Terms.deref(terms[0]) instanceof Var variable && Store.isWatched(variable)
                  ? Machine.DONE
                  : Machine.FAILED;
      case "copy_term/2" ->
          (machine, terms, depth) ->
              machine.unify(depth, terms[1], machine.store.renamed(terms[0]));
      case "term_variables/2" ->
          (machine, terms, depth) ->
              machine.unify(depth, terms[1], Terms.list(variables(terms[0])));
      case "compare/3" ->
          (machine, terms, depth) -> {
            int order = Terms.compare(terms[1], terms[2]);
            return machine.unify(depth, terms[0], order < 0 ? "<" : order > 0 ? ">" : "=");
          };
      case "sort/4" ->
          (machine, terms, depth) ->
              machine.unify(depth, terms[3], Terms.list(sorted(terms, machine)));
      case "skip_list/3" ->
          (machine, terms, depth) -> {
            long length = 0;
            Object rest = Terms.deref(terms[0]);
            for (; Struct.is(rest, Struct.CONS, 2); rest = ((Struct) rest).argument(1)) {
              length++;
            }
            return machine.bound(
                depth,
                machine.store.bindAll(terms[1], length) && machine.store.bindAll(terms[2], rest));
          };
      case "unifiable/3" ->
          (machine, terms, depth) ->
              machine
                  .store
                  .unifier(terms[0], terms[1], variables(new Struct("-", terms[0], terms[1])))
                  .map(pairs -> machine.unify(depth, terms[2], Terms.list(pairs)))
                  .orElse(Machine.FAILED);
      default -> null;
    };
  }

  private static List<Var> variables(Object term) {
    Set<Var> found = new LinkedHashSet<>();
    Terms.anyVariable(
        term,
        variable -> {
          found.add(variable);
          return false;
        });
    return List.copyOf(found);
  }

  private static int functor(Machine machine, Object[] terms, int depth) {
    Object term = Terms.deref(terms[0]);
    if (!(term instanceof Var)) {
      long arity = term instanceof Struct struct ? struct.arity() : 0;
      return machine.bound(
          depth,
          machine.store.bindAll(terms[1], Terms.name(term))
              && machine.store.bindAll(terms[2], arity));
    }
    long arity = Arithmetic.toLong(terms[2]);
    if (arity < 0 || arity > MOST_ARGUMENTS) {
      throw ModelError.expected("a number of arguments", "not_less_than_zero", arity);
    }
    Object[] arguments = new Object[(int) arity];
    Arrays.setAll(arguments, at -> machine.store.variable());
    return machine.unify(depth, term, build(terms[1], arguments));
  }

  private static Object build(Object functor, Object[] arguments) {
    Object name = Terms.deref(functor);
    if (arguments.length == 0 && Terms.isAtomic(name)) {
      return name;
    }
    if (name instanceof String letters) {
      return new Struct(letters, arguments);
    }
    throw ModelError.expected("an atom", "atom", name);
  }

  private static int univ(Machine machine, Object[] terms, int depth) {
    if (!(Terms.deref(terms[0]) instanceof Var)) {
      return machine.unify(
          depth,
          terms[1],
          new Struct(
              Struct.CONS,
              Terms.name(terms[0]),
              Terms.list(Arrays.asList(Terms.arguments(terms[0])))));
    }
    List<Object> parts = Terms.elements(terms[1]);
    if (parts.isEmpty()) {
      throw ModelError.of(
          "`=..` needs a list that is not empty", "domain_error", "non_empty_list", Struct.NIL);
    }
    return machine.unify(
        depth, terms[0], build(parts.get(0), parts.subList(1, parts.size()).toArray()));
  }

  private static List<Object> sorted(Object[] terms, Machine machine) {
    long key = Arithmetic.toLong(terms[0]);
    String order = HostValues.letters(terms[1]);
    if (!List.of("@<", "@=<", "@>", "@>=").contains(order)) {
      throw ModelError.of("An order is @<, @=<, @> or @>=", "domain_error", "order", order);
    }
    List<Object> elements = Terms.elements(terms[2]);
    for (Object element : elements) {
      if (key != 0 && !(element instanceof Struct struct && key > 0 && key <= struct.arity())) {
        throw ModelError.expected("a term with an argument " + key, "compound", element);
      }
    }
    Comparator<Object> ascending =
        (one, other) -> {
          machine.tick();
          return key == 0
              ? Terms.compare(one, other)
              : Terms.compare(
                  ((Struct) one).argument((int) key - 1), ((Struct) other).argument((int) key - 1));
        };
    elements.sort(order.contains("<") ? ascending : ascending.reversed());
    List<Object> kept = new ArrayList<>();
    for (Object element : elements) {
      if (order.contains("=")
          || kept.isEmpty()
          || ascending.compare(kept.get(kept.size() - 1), element) != 0) {
        kept.add(element);
      }
    }
    return kept;
  }
}
