package dev.aion.dsl.qchr;

import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Operators;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.TermWriter;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The refined semantics with quantifiers, read literally: one list for the store, a full history,
 * no index, and a copy of everything at each choice. It shares only terms with the engine, and
 * knows the built-ins that {@link RandomProgram} uses.
 */
final class NaiveInterpreter {
  private final Reading reading;
  final StringBuilder output = new StringBuilder();
  private final NaiveClauses clauses;
  private int steps;
  private long clock;

  /** The program has taken more steps than a test should. */
  static final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** The program would make a term that contains itself. */
  static final class Cyclic extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** A stored constraint. Waking it makes a new entry with the same id, at the young end. */
  record Entry(long id, long stamp, Object term) {}

  record State(List<Entry> store, Set<List<Long>> history, Map<Var, Object> bindings) {
    State copy() {
      return new State(new ArrayList<>(store), new HashSet<>(history), new HashMap<>(bindings));
    }
  }

  /** What remains to be done; it gives the final state, or null on failure. */
  interface Rest extends UnaryOperator<State> {}

  NaiveInterpreter(Reading reading, int steps) {
    this.reading = reading;
    this.steps = steps;
    clauses = new NaiveClauses(this, reading);
  }

  /** The final store and the goal's bindings as text; empty if the goal fails. */
  Optional<List<String>> solve() {
    State start = new State(new ArrayList<>(), new HashSet<>(), new HashMap<>());
    Map<String, Object> named = new LinkedHashMap<>();
    State end = run(instance(reading.goal().orElseThrow(), named), start, state -> state);
    if (end == null) {
      return Optional.empty();
    }
    TermWriter writer = new TermWriter(Operators.standard(), true);
    named.forEach(
        (name, variable) -> {
          if (resolve(variable, end) instanceof Var free) {
            writer.name(free, name);
          }
        });
    List<String> lines = new ArrayList<>();
    end.store.forEach(entry -> lines.add(writer.write(resolve(entry.term, end))));
    named.forEach((name, variable) -> lines.add(name + "=" + writer.write(resolve(variable, end))));
    lines.removeIf(line -> line.matches("(\\w+)=\\1"));
    return Optional.of(lines);
  }

  Object instance(Term term, Map<String, Object> values) {
    return term.value(
        variable -> values.computeIfAbsent(variable.name(), name -> new Var(clock++)));
  }

  private static Object resolve(Object term, State state) {
    if (term instanceof Struct struct) {
      return new Struct(
          struct.name(), arguments(struct).stream().map(each -> resolve(each, state)).toArray());
    }
    return term instanceof Var && state.bindings.containsKey(term)
        ? resolve(state.bindings.get(term), state)
        : term;
  }

  private static List<Object> arguments(Object term) {
    return term instanceof Struct struct
        ? IntStream.range(0, struct.arity()).mapToObj(struct::argument).toList()
        : List.of();
  }

  private static String indicator(Object term) {
    return term instanceof Struct struct ? struct.name() + "/" + struct.arity() : term + "/0";
  }

  private static long value(Object term) {
    List<Object> parts = arguments(term);
    return switch (indicator(term)) {
      case "+/2" -> value(parts.get(0)) + value(parts.get(1));
      case "-/2" -> value(parts.get(0)) - value(parts.get(1));
      case "mod/2" -> Math.floorMod(value(parts.get(0)), value(parts.get(1)));
      default -> (Long) term;
    };
  }

  State run(Object written, State state, Rest rest) {
    if (--steps < 0) {
      throw new TooLong();
    }
    Object goal = resolve(written, state);
    List<Object> parts = arguments(goal);
    switch (indicator(goal)) {
      case ",/2":
        return run(parts.get(0), state, next -> run(parts.get(1), next, rest));
      case ";/2":
        if (indicator(parts.get(0)).equals("->/2")) {
          State held = clauses.opaque(arguments(parts.get(0)).get(0), state.copy(), next -> next);
          return held == null
              ? run(parts.get(1), state, rest)
              : run(arguments(parts.get(0)).get(1), held, rest);
        }
        if (indicator(parts.get(0)).equals("*->/2")) {
          boolean[] held = {false};
          State end =
              clauses.opaque(
                  arguments(parts.get(0)).get(0),
                  state.copy(),
                  next -> {
                    held[0] = true;
                    return run(arguments(parts.get(0)).get(1), next, rest);
                  });
          return held[0] ? end : run(parts.get(1), state, rest);
        }
        State first = run(parts.get(0), state.copy(), rest);
        return first != null ? first : run(parts.get(1), state, rest);
      case "\\+/1":
        return clauses.opaque(parts.get(0), state.copy(), next -> next) == null
            ? rest.apply(state)
            : null;
      case "\\=/2":
        return run(new Struct("\\+", new Struct("=", parts.toArray())), state, rest);
      case "=/2":
        return unifyAndWake(parts.get(0), parts.get(1), state, rest);
      case "write/1", "nl/0":
        output.append(parts.isEmpty() ? "\n" : parts.get(0));
        return rest.apply(state);
      default:
        if (clauses.handles(indicator(goal))) {
          return clauses.run(indicator(goal), goal, state, rest);
        }
        return reading.declarations().containsKey(indicator(goal))
            ? call(goal, state, rest)
            : holds(goal) ? rest.apply(state) : null;
    }
  }

  private static boolean holds(Object test) {
    List<Object> parts = arguments(test);
    return switch (indicator(test)) {
      case "true/0" -> true;
      case "fail/0" -> false;
      case "</2" -> value(parts.get(0)) < value(parts.get(1));
      case "=:=/2" -> value(parts.get(0)) == value(parts.get(1));
      case "=\\=/2" -> value(parts.get(0)) != value(parts.get(1));
      case "=/2", "==/2" -> Terms.same(parts.get(0), parts.get(1));
      case "\\==/2", "\\=/2" -> !Terms.same(parts.get(0), parts.get(1));
      case "var/1" -> parts.get(0) instanceof Var;
      case "ground/1" -> Terms.isGround(parts.get(0));
      case "nonvar/1" -> !(parts.get(0) instanceof Var);
      case "\\+/1" -> !holds(parts.get(0));
      case ",/2" -> holds(parts.get(0)) && holds(parts.get(1));
      case ";/2" -> holds(parts.get(0)) || holds(parts.get(1));
      default -> throw new IllegalArgumentException(indicator(test));
    };
  }

  private State call(Object goal, State state, Rest rest) {
    Object[] values = arguments(goal).toArray();
    Declaration declared = reading.declarations().get(indicator(goal));
    for (int at = 0; at < values.length; at++) {
      values[at] = declared.arguments().get(at).integer() ? value(values[at]) : values[at];
    }
    Entry entry =
        new Entry(++clock, clock, values.length == 0 ? goal : new Struct(declared.name(), values));
    state.store.add(entry);
    return activate(entry, state, rest);
  }

  private State unifyAndWake(Object one, Object other, State state, Rest rest) {
    Set<Entry> woken = new TreeSet<>(Comparator.comparingLong(Entry::stamp));
    if (!unify(one, other, state, state.copy(), woken)) {
      return null;
    }
    state.store.removeAll(woken);
    List<Entry> renewed = woken.stream().map(old -> new Entry(old.id, ++clock, old.term)).toList();
    state.store.addAll(renewed);
    return each(renewed, state, this::activate, rest);
  }

  private static boolean unify(
      Object one, Object other, State state, State before, Set<Entry> woken) {
    Object left = resolve(one, state);
    Object right = resolve(other, state);
    if (left == right) {
      return true;
    }
    if (left instanceof Var variable
        && !(right instanceof Var && holders(right, before).isEmpty())) {
      if (Terms.anyVariable(right, inner -> inner == variable)) {
        throw new Cyclic();
      }
      state.bindings.put(variable, right);
      woken.addAll(holders(left, before));
      woken.addAll(
          right instanceof Var && !holders(left, before).isEmpty()
              ? holders(right, before)
              : List.of());
      return true;
    }
    if (right instanceof Var variable) {
      if (left instanceof Var) {
        return state.bindings.put(variable, left) == null;
      }
      return unify(right, left, state, before, woken);
    }
    return indicator(left).equals(indicator(right))
        && IntStream.range(0, arguments(left).size())
            .allMatch(
                at ->
                    unify(arguments(left).get(at), arguments(right).get(at), state, before, woken));
  }

  private static List<Entry> holders(Object variable, State state) {
    return state.store.stream()
        .filter(entry -> Terms.anyVariable(resolve(entry.term, state), inner -> inner == variable))
        .toList();
  }

  private interface Step<T> {
    State take(T item, State state, Rest rest);
  }

  private <T> State each(List<T> items, State state, Step<T> step, Rest rest) {
    return items.isEmpty()
        ? rest.apply(state)
        : step.take(
            items.get(0), state, next -> each(items.subList(1, items.size()), next, step, rest));
  }

  private State activate(Entry active, State state, Rest rest) {
    List<Map.Entry<Rule, Integer>> occurrences = new ArrayList<>();
    for (Rule rule : reading.rules()) {
      IntStream.range(0, rule.heads().size())
          .boxed()
          .filter(
              at ->
                  !rule.heads().get(at).passive()
                      && rule.constraints().get(at).indicator().equals(indicator(active.term)))
          .sorted(Comparator.comparing(at -> !rule.heads().get(at).removed()))
          .forEach(at -> occurrences.add(Map.entry(rule, at)));
    }
    return each(
        occurrences,
        state,
        (at, now, next) -> join(at.getKey(), Map.of(at.getValue(), active), now, next),
        rest);
  }

  private State join(Rule rule, Map<Integer, Entry> chosen, State state, Rest rest) {
    if (--steps < 0) {
      throw new TooLong();
    }
    Map<String, Object> values = new HashMap<>();
    for (Map.Entry<Integer, Entry> head : chosen.entrySet()) {
      if (!state.store.contains(head.getValue())
          || !match(
              rule.constraints().get(head.getKey()),
              resolve(head.getValue().term, state),
              values)) {
        return rest.apply(state);
      }
    }
    if (chosen.size() == rule.heads().size()) {
      return fire(rule, new TreeMap<>(chosen).values().stream().toList(), values, state, rest);
    }
    int next = -1;
    long mostKnown = -1;
    for (int at = 0; at < rule.heads().size(); at++) {
      long known =
          rule.constraints().get(at).arguments().stream()
              .filter(
                  term ->
                      term instanceof Term.Variable variable
                          ? values.containsKey(variable.name())
                          : term.variables().isEmpty())
              .count();
      if (!chosen.containsKey(at) && known > mostKnown) {
        next = at;
        mostKnown = known;
      }
    }
    int partner = next;
    List<Entry> candidates = new ArrayList<>(state.store);
    candidates.removeIf(
        entry ->
            chosen.containsValue(entry)
                || !indicator(entry.term).equals(rule.constraints().get(partner).indicator()));
    Collections.reverse(candidates);
    return each(
        candidates,
        state,
        (candidate, now, then) -> {
          Map<Integer, Entry> more = new HashMap<>(chosen);
          more.put(partner, candidate);
          return join(rule, more, now, then);
        },
        rest);
  }

  private static boolean match(Term pattern, Object term, Map<String, Object> values) {
    if (pattern instanceof Term.Variable variable) {
      return Terms.same(values.computeIfAbsent(variable.name(), name -> term), term);
    }
    if (pattern instanceof Term.Compound call) {
      return call.indicator().equals(indicator(term))
          && IntStream.range(0, call.arity())
              .allMatch(at -> match(call.argument(at), arguments(term).get(at), values));
    }
    return ((Term.Literal) pattern).value().equals(term);
  }

  private State fire(
      Rule rule, List<Entry> heads, Map<String, Object> values, State state, Rest rest) {
    List<Long> record = new ArrayList<>(List.of((long) rule.location().line()));
    heads.forEach(head -> record.add(head.id));
    if (!rule.guard().stream()
            .allMatch(
                test ->
                    reading.definitions().containsKey(((Term.Compound) test).indicator())
                        ? run(instance(test, values), state.copy(), end -> end) != null
                        : holds(instance(test, values)))
        || !state.history.add(record)) {
      return rest.apply(state);
    }
    IntStream.range(0, heads.size())
        .filter(at -> rule.heads().get(at).removed())
        .forEach(at -> state.store.remove(heads.get(at)));
    if (rule.quantifiers().isEmpty()) {
      return body(rule, values, state, rest);
    }
    Rule.Quantifier range = rule.quantifiers().get(0);
    boolean decided =
        LongStream.rangeClosed(
                value(instance(range.range().get(0), values)),
                value(instance(range.range().get(1), values)))
            .anyMatch(
                value -> {
                  Map<String, Object> local = new HashMap<>(values);
                  local.put(range.variable().name(), value);
                  return range.exists() == (body(rule, local, state.copy(), end -> end) != null);
                });
    return decided == range.exists() ? rest.apply(state) : null;
  }

  private State body(Rule rule, Map<String, Object> values, State state, Rest rest) {
    return each(
        rule.body().stream().map(goal -> instance(goal, values)).toList(), state, this::run, rest);
  }

  Object renamed(Object term) {
    Map<Var, Object> fresh = new HashMap<>();
    return Terms.copy(term, old -> fresh.computeIfAbsent(old, unused -> new Var(clock++)));
  }
}
