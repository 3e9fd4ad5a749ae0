package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.array;
import static dev.aion.dsl.qchr.generator.Code.declare;
import static dev.aion.dsl.qchr.generator.Code.either;
import static dev.aion.dsl.qchr.generator.Code.infix;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.not;
import static dev.aion.dsl.qchr.generator.Code.returning;

import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes Prolog predicates as methods: a loop for a small one, and otherwise one for each clause. A
 * call skips the clauses whose arguments cannot match, and leaves a choice only if a later one can.
 * Dynamic predicates and tables of facts are left to the interpreter, which has hash indexes.
 */
final class Predicates {
  static final Value NEWEST = new Value("choices.newest()", Value.Kind.GROUND);

  private static final int MOST_CLAUSES = 64;
  private static final int MOST_FACTS = 8;
  private static final int MOST_IN_LOOP = 8;
  private static final int MOST_ARGUMENTS = 60;

  /** Where a call starts: at twice a clause's position, and one more once its choice is made. */
  private static final Value FROM = new Value("from", Value.Kind.POSITION);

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

  /** The linked goal of a findall/3, if it means the same when it is compiled in place. */
  Optional<Term> searchedBy(Term.Compound call) {
    if (!call.is(Modules.IN_LIBRARY + "findall", 3)
        || unit.variant.traced()
        || call.subterms().stream()
            .anyMatch(part -> part.is(">>", 2) || unit.host.method(part).isPresent())) {
      return Optional.empty();
    }
    return linker
        .passed(call.argument(1), 0, Modules.MAIN)
        .filter(
            goal ->
                goal.subterms().stream()
                    .noneMatch(
                        part ->
                            part.is(Linker.BARRIER, 1) || part.is(Modules.IN_LIBRARY + "call", 1)));
  }

  /** A call of any predicate. Those that it names as goals get methods too. */
  String call(Term.Compound goal, List<Value> terms) {
    linker.calls(goal, false, (passed, caught) -> method(passed.indicator()));
    return call(goal.indicator(), terms);
  }

  /** A call of any predicate, which gives a status. */
  String call(String indicator, List<Value> terms) {
    String method = method(indicator);
    if (!method.isEmpty()) {
      return Unit.call(method, "depth + 1, 0", terms);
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
          Definition predicate = unit.definition(key).orElse(null);

          if (predicate == null || !suits(predicate)) {
            return "";
          }
          compiled.put(key, predicate);
          waiting.add(predicate);
          return unit.name("predicate");
        });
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
    String first = methods.get(predicate.indicator());
    List<Value> values =
        IntStream.range(0, predicate.arity()).mapToObj(at -> Value.term("a" + at)).toList();
    List<Value> variables = Stream.concat(Stream.of(FROM), values.stream()).toList();
    List<Clause> clauses = predicate.clauses();
    boolean loops =
        clauses.size() <= MOST_IN_LOOP
            && Translation.isSmall(
                clauses.stream().flatMap(each -> Stream.of(each.head(), each.body())).toList(),
                Translation.LARGEST_LOOP,
                unit.host);
    int share = loops ? clauses.size() : 1;
    for (int at = 0; at < clauses.size(); at += share) {
      int start = at;
      int end = at + share;
      String name = start == 0 ? first : first + "_" + start;
      unit.method(
          name,
          variables.stream().map(Block::given).map(Value::declared).toList(),
          Map.of(),
          predicate.location(),
          block -> {
            block.calls("tick");
            block.loop(
                loops ? predicate.indicator() : "",
                variables,
                given -> given.kind() == FROM.kind() ? given.code() : given.resolved());
            block.addLines(Templates.depthCheck(Unit.call(name, "depth", variables)));
            for (int position = start; position < end; position++) {
              clause(predicate, position, name, values, block);
            }
            block.returns(
                end == clauses.size()
                    ? "FAILED"
                    : Unit.call(first + "_" + end, "depth", variables));
          });
    }
  }

  /** Writes a clause into the named method, which goes on if the clause does not apply. */
  private void clause(
      Definition predicate, int position, String method, List<Value> values, Block block) {
    Clause clause = predicate.clauses().get(position);
    List<Clause> later = predicate.clauses().subList(position + 1, predicate.clauses().size());
    List<Term> goals = linker.body(clause, predicate.module()).split(",");
    int neck = later.isEmpty() ? -1 : neck(goals);
    String chosen = "" + (2 * position + 1);
    Heads heads = new Heads(unit, block);
    block.at(clause.head().location());
    block.nested(
        Code.when(
            infix(
                infix(FROM.code(), "<=", chosen),
                "&&",
                heads.maySucceed(clause, values, neck < 0 && !later.isEmpty()))),
        () -> {
          String isChosen = infix(FROM.code(), "==", chosen);
          if (Term.names(goals.subList(neck + 1, goals.size())).contains(Linker.CLAUSE_BARRIER)) {
            block.define(
                Linker.CLAUSE_BARRIER,
                new Value(either(isChosen, "choices.previous()", NEWEST.code()), NEWEST.kind()));
          }
          if (neck >= 0) {
            committed(clause, goals, neck, values, block);
            return;
          }
          later.stream()
              .map(other -> heads.maySucceed(other, values, true))
              .distinct()
              .reduce((one, other) -> infix(one, "||", other))
              .ifPresent(
                  open ->
                      block.returnsIf(
                          infix(not(isChosen), "&&", open),
                          invoke(
                              "choose",
                              Templates.frame(Unit.call(method, "depth, " + chosen, values)),
                              Templates.frame(
                                  Unit.call(method, "depth, " + (2 * position + 2), values)))));
          afterHead(
              heads.unify(clause.head(), values, returning("bound(depth, false)")), goals, block);
        });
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

  /** Runs the clause under a mark up to its cut, and undoes it if it fails before. */
  private void committed(
      Clause clause, List<Term> goals, int neck, List<Value> values, Block block) {
    List<Term> before = goals.subList(0, neck);
    List<Term> after = goals.subList(neck + 1, goals.size());
    block.add(declare("int", "mark", "trail.mark()"));
    block.nested(
        Templates.attempt(),
        () -> {
          boolean binds = new Heads(unit, block).unify(clause.head(), values, Templates.giveUp());
          Set<String> shared = Term.names(before);
          shared.retainAll(Term.names(after));
          block.create(shared);
          before.stream().findFirst().ifPresent(goal -> block.at(goal.location()));
          block.add(Code.when(not(reaches(binds, before, clause, block)), Templates.giveUp()));
          block.calls("trail.release", "mark");
          bodies.sequence(after, block);
        });
    block.calls("abandon", "mark");
  }

  /** The test that what the head has woken, and the goals before the cut, have a solution. */
  private String reaches(boolean binds, List<Term> before, Clause clause, Block block) {
    String start =
        unit.method(
            block.locals(Term.names(before)),
            clause.head().location(),
            inner -> afterHead(binds, before, inner));
    String settled = infix(invoke("settle", start), "==", "DONE");
    Conditions conditions = new Conditions(unit, block, false);
    // An error is placed by its line of Java, which stands for one line of the text.
    return before.stream()
            .allMatch(
                goal ->
                    conditions.accepts(goal)
                        && goal.location().line() == before.get(0).location().line())
        ? either(
            "store.isDisturbed()",
            settled,
            before.stream()
                .map(conditions::of)
                .reduce("true", (one, other) -> infix(one, "&&", other)))
        : settled;
  }

  /** Runs the constraints that the head has woken, and then the goals. */
  private void afterHead(boolean binds, List<Term> goals, Block block) {
    if (!binds) {
      bodies.sequence(goals, block);
    } else if (goals.stream().allMatch(goal -> goal.is("true", 0))) {
      block.returns("bound(depth, true)");
    } else {
      bodies.after("bound(depth, true)", goals, block);
    }
  }
}
