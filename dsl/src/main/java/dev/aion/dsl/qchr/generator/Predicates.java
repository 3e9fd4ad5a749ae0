package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.array;
import static dev.aion.dsl.qchr.generator.Code.infix;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.not;

import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Library;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes Prolog predicates as methods, one for each clause. A call skips the clauses whose
 * arguments cannot match, and leaves a choice only if a later one can. Dynamic predicates and
 * tables of facts are left to the interpreter, which has a hash index.
 */
final class Predicates {
  static final Value NEWEST = new Value("choices.newest()", Value.Kind.GROUND);

  private static final int MOST_CLAUSES = 64;
  private static final int MOST_FACTS = 8;
  private static final int MOST_ARGUMENTS = 60;

  /** By linked name and arity, the predicates that have a method, in the order of their numbers. */
  final Map<String, Definition> compiled = new LinkedHashMap<>();

  private final Map<String, String> methods = new HashMap<>();
  private final Deque<Definition> waiting = new ArrayDeque<>();
  private final Unit unit;
  private final Bodies bodies;
  private final boolean enabled;
  private final Linker linker;

  Predicates(Unit unit, Bodies bodies, boolean enabled) {
    this.unit = unit;
    this.bodies = bodies;
    this.enabled = enabled;
    linker = new Linker(unit.handler.modules());
  }

  /** A call of any predicate, which gives a status. */
  String call(String indicator, List<Value> arguments) {
    List<Value> terms = arguments.stream().map(each -> Value.term(each.boxed())).toList();
    String method = method(indicator);
    if (!method.isEmpty()) {
      return Unit.call(method, "depth + 1", terms);
    }
    unit.constant(indicator);
    return invoke(
        "prolog",
        "depth + 1",
        "" + (unit.constants.size() - 1),
        array(terms.stream().map(Value::code).toList()));
  }

  /** Empty if the predicate is not compiled. */
  private String method(String indicator) {
    return methods.computeIfAbsent(
        indicator,
        key -> {
          Definition predicate =
              unit.handler.modules().inLibrary(key).isPresent()
                  ? ofLibrary(key)
                  : unit.handler.definitions().get(key);
          if (predicate == null || !suits(predicate)) {
            return "";
          }
          compiled.put(key, predicate);
          waiting.add(predicate);
          return unit.name("predicate");
        });
  }

  private Definition ofLibrary(String indicator) {
    int slash = indicator.lastIndexOf('/');
    List<Clause> clauses =
        unit.handler.modules().library().clauses(indicator.substring(Modules.IN_LIBRARY.length()));
    return new Definition(
        indicator.substring(0, slash),
        Integer.parseInt(indicator.substring(slash + 1)),
        Modules.LIBRARY,
        clauses,
        false,
        Library.NOWHERE);
  }

  private boolean suits(Definition predicate) {
    List<Clause> clauses = predicate.clauses();
    boolean facts = clauses.stream().allMatch(clause -> clause.body().is("true", 0));
    return enabled
        && !predicate.dynamic()
        && !clauses.isEmpty()
        && predicate.arity() <= MOST_ARGUMENTS
        && clauses.size() <= (facts ? MOST_FACTS : MOST_CLAUSES)
        && clauses.stream()
            .allMatch(
                clause ->
                    Translation.isSmall(
                        List.of(clause.head(), clause.body()),
                        Translation.LARGEST_CLAUSE,
                        unit.host));
  }

  /** Writes the program's predicates, and those of the library that compiled code calls. */
  void write() {
    unit.handler.definitions().keySet().forEach(this::method);
    while (!waiting.isEmpty()) {
      write(waiting.pop());
    }
  }

  private void write(Definition predicate) {
    String name = methods.get(predicate.indicator());
    Map<String, Value> arguments = new LinkedHashMap<>();
    for (int at = 0; at < predicate.arity(); at++) {
      arguments.put("#" + at, Value.term("a" + at));
    }
    List<Value> values = List.copyOf(arguments.values());
    unit.method(
        name,
        List.of(),
        arguments,
        predicate.location(),
        block -> {
          block.addLines(Templates.depthCheck(Unit.call(name, "depth", values)));
          block.calls("tick");
          block.returns(
              Unit.call(
                  name + "_0",
                  "depth",
                  values.stream().map(each -> Value.term(each.resolved())).toList()));
        });
    List<Clause> clauses = predicate.clauses();
    for (int at = 0; at < clauses.size(); at++) {
      Clause clause = clauses.get(at);
      List<Clause> later = clauses.subList(at + 1, clauses.size());
      String next = later.isEmpty() ? "FAILED" : Unit.call(name + "_" + (at + 1), "depth", values);
      List<Term> goals = linker.body(clause, predicate.module()).split(",");
      unit.method(
          name + "_" + at,
          List.of(),
          arguments,
          clause.head().location(),
          block -> {
            Heads heads = new Heads(unit, block);
            block.returnsIf(not(heads.maySucceed(clause, values)), next);
            if (Term.names(goals).contains(Linker.CLAUSE_BARRIER)) {
              block.define(Linker.CLAUSE_BARRIER, NEWEST);
            }
            int neck = neck(goals);
            if (neck >= 0 && !later.isEmpty()) {
              block.addLines(
                  Templates.committed(committed(clause, goals, neck, values, block), next));
              return;
            }
            String attempt =
                unit.method(
                    block.locals(),
                    clause.head().location(),
                    inner -> {
                      boolean binds =
                          new Heads(unit, inner)
                              .unify(clause.head(), values, "bound(depth, false)");
                      afterHead(binds, goals, inner);
                    });
            List<String> rivals =
                later.stream().map(other -> heads.maySucceed(other, values)).distinct().toList();
            rivals.stream()
                .reduce((one, other) -> infix(one, "||", other))
                .ifPresent(
                    open ->
                        block.returnsIf(
                            open,
                            invoke("choose", Templates.frame(attempt), Templates.frame(next))));
            block.returns(attempt);
          });
    }
  }

  /** The position of the first cut, unless it is inside another goal; -1 if there is none. */
  private static int neck(List<Term> goals) {
    for (int at = 0; at < goals.size(); at++) {
      if (Term.names(List.of(goals.get(at))).contains(Linker.CLAUSE_BARRIER)) {
        return goals.get(at).is(Linker.CUT, 1) ? at : -1;
      }
    }
    return -1;
  }

  /** A call that runs the clause under a mark, and gives SKIPPED if it fails before its cut. */
  private String committed(
      Clause clause, List<Term> goals, int neck, List<Value> values, Block caller) {
    String name = unit.name("clause");
    List<Term> before = goals.subList(0, neck);
    List<Term> after = goals.subList(neck + 1, goals.size());
    unit.method(
        name,
        List.of("int mark"),
        caller.locals(),
        clause.head().location(),
        block -> {
          boolean binds = new Heads(unit, block).unify(clause.head(), values, "unmatched()");
          Set<String> shared = Term.names(before);
          shared.retainAll(Term.names(after));
          block.create(shared);
          String start =
              unit.method(
                  block.locals(Term.names(before)),
                  clause.head().location(),
                  inner -> afterHead(binds, before, inner));
          block.returnsIf(infix(invoke("settle", start), "!=", "DONE"), "SKIPPED");
          block.calls("trail.release", "mark");
          bodies.sequence(after, block);
        });
    return Unit.call(name, "depth, mark", caller.locals().values());
  }

  /** Runs the constraints that the head has woken, and then the goals. */
  private void afterHead(boolean binds, List<Term> goals, Block block) {
    if (!binds) {
      bodies.sequence(goals, block);
    } else if (goals.stream().allMatch(goal -> goal.is("true", 0))) {
      block.returns("bound(depth, true)");
    } else {
      block.addLines(Templates.sequence("bound(depth, true)", bodies.call(goals, block)));
    }
  }
}
