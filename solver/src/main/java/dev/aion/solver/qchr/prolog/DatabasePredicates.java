package dev.aion.solver.qchr.prolog;

import static dev.aion.solver.qchr.runtime.Machine.DONE;
import static dev.aion.solver.qchr.runtime.Machine.FAILED;

import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.prolog.Prolog.Qualified;
import dev.aion.solver.qchr.runtime.Choices;
import dev.aion.solver.qchr.runtime.Constraint;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Procedure;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The dynamic database, global variables, and reading the store. */
final class DatabasePredicates {
  private final Prolog prolog;

  DatabasePredicates(Prolog prolog) {
    this.prolog = prolog;
  }

  /** Null if it is none of these. */
  Procedure named(String indicator) {
    return switch (indicator) {
      case "assertz/1", "assert/1" -> (machine, terms, depth) -> add(machine, terms[0], true);
      case "asserta/1" -> (machine, terms, depth) -> add(machine, terms[0], false);
      case "clause/2" ->
          (machine, terms, depth) -> {
            Qualified head = Qualified.of(terms[0], Modules.MAIN);
            return prolog
                .table(indicator(head))
                .search(
                    machine,
                    Terms.arguments(head.term()),
                    (on, clause, slots, again) ->
                        on.unify(
                            again, terms[1], StoredClause.instance(clause.body, slots, on.store)),
                    depth);
          };
      case "retract/1" -> this::retract;
      case "make_dynamic/1" ->
          (machine, terms, depth) -> {
            changeable(machine, Qualified.of(terms[0], Modules.MAIN)).undefined = null;
            return DONE;
          };
      case "defined/2" -> this::defined;
      case "nb_setval/2" ->
          (machine, terms, depth) -> {
            machine.effect();
            prolog.undoable.remove(key(terms[0]));
            prolog.globals.put(key(terms[0]), machine.store.renamed(terms[1]));
            return DONE;
          };
      case "b_setval/2" ->
          (machine, terms, depth) -> {
            machine.effect();
            Object key = key(terms[0]);
            Object before = prolog.undoable.put(key, terms[1]);
            machine.trail.onUndo(
                () -> prolog.undoable.compute(key, (unused, now) -> now == null ? null : before));
            return DONE;
          };
      case "nb_current/2" ->
          (machine, terms, depth) -> {
            machine.effect();
            Object value = prolog.undoable.get(key(terms[0]));
            Object lasting = prolog.globals.get(key(terms[0]));
            return value == null && lasting == null
                ? FAILED
                : machine.unify(
                    depth, terms[1], value == null ? machine.store.renamed(lasting) : value);
          };
      case "stored/2" ->
          (machine, terms, depth) ->
              machine.unify(depth, terms[1], Terms.list(stored(machine, Terms.deref(terms[0]))));
      default -> null;
    };
  }

  private static Object key(Object name) {
    if (!Terms.isAtom(name)) {
      throw ModelError.expected("an atom", "atom", name);
    }
    return Terms.deref(name);
  }

  private String indicator(Qualified head) {
    int arity = Terms.arguments(head.term()).length;
    return prolog.handler.modules().resolve(head.module(), head.name(), arity) + "/" + arity;
  }

  private ClauseTable changeable(Machine machine, Qualified head) {
    machine.effect();
    String indicator = indicator(head);
    if (prolog.isTaken(indicator) || !prolog.table(indicator).changeable) {
      Object shown = Terms.indicator(head.term());
      throw ModelError.of(
          ModelError.show(shown) + " is not dynamic, so its clauses cannot change",
          "permission_error",
          "modify",
          "static_procedure",
          shown);
    }
    return prolog.table(indicator);
  }

  /** The head and the body of a clause, each with its module. */
  private static Qualified[] parts(Object written) {
    Qualified clause = Qualified.of(written, Modules.MAIN);
    Object[] parts =
        Struct.is(clause.term(), ":-", 2)
            ? Terms.arguments(clause.term())
            : new Object[] {clause.term(), "true"};
    return new Qualified[] {
      Qualified.of(parts[0], clause.module()), new Qualified(clause.module(), parts[1])
    };
  }

  private int add(Machine machine, Object written, boolean atEnd) {
    Map<Var, Object> slots = new HashMap<>();
    Qualified[] parts =
        parts(
            Terms.copy(
                written,
                variable -> slots.computeIfAbsent(variable, unused -> new Var(slots.size() + 1))));
    Qualified body = parts[1];
    Procedure code =
        "true".equals(body.term())
            ? (on, values, depth) -> DONE
            : (on, values, depth) ->
                prolog.solve(
                    on,
                    StoredClause.instance(body.term(), values, on.store),
                    body.module(),
                    (Choices.Choice) values[0],
                    depth);
    changeable(machine, parts[0])
        .add(new StoredClause(parts[0].term(), body.term(), slots.size() + 1, code), atEnd);
    return DONE;
  }

  private int retract(Machine machine, Object[] terms, int depth) {
    Qualified[] parts = parts(terms[0]);
    return changeable(machine, parts[0])
        .search(
            machine,
            Terms.arguments(parts[0].term()),
            (on, clause, slots, again) ->
                on.andThen(
                    on.unify(
                        again,
                        parts[1].term(),
                        StoredClause.instance(clause.body, slots, on.store)),
                    again,
                    last -> {
                      clause.table.erase(clause);
                      return DONE;
                    }),
            depth);
  }

  /** Says whether a goal's predicate is {@code built_in}, {@code dynamic} or {@code static}. */
  private int defined(Machine machine, Object[] terms, int depth) {
    machine.effect();
    String indicator = indicator(Qualified.of(terms[0], Modules.MAIN));
    if (Builtin.named(indicator).isPresent() || indicator.startsWith(Modules.IN_LIBRARY)) {
      return machine.unify(depth, terms[1], "built_in");
    }
    boolean fixed = prolog.isTaken(indicator) || !prolog.table(indicator).changeable;
    return fixed || prolog.table(indicator).undefined == null
        ? machine.unify(depth, terms[1], fixed ? "static" : "dynamic")
        : FAILED;
  }

  /** The constraints that may match, by declaration and newest first. */
  private List<Object> stored(Machine machine, Object pattern) {
    List<Object> found = new ArrayList<>();
    List<Declaration> declarations = prolog.handler.declarations();
    StoredClause filter = new StoredClause(pattern, "true", 0, null);
    for (int number = 0; number < declarations.size(); number++) {
      String label = declarations.get(number).label();
      if (pattern instanceof Var
          || label.equals(Terms.name(pattern))
              && declarations.get(number).arguments().size() == filter.head.length) {
        for (Constraint each : machine.store.constraints(number)) {
          Object[] arguments = each.arguments();
          if (filter.mayMatch(arguments)) {
            found.add(arguments.length == 0 ? label : new Struct(label, arguments));
          }
        }
      }
    }
    if (found.size() > 1) {
      // The table's key may leave out their order.
      machine.effect();
    }
    return found;
  }
}
