package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.declare;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.perform;
import static dev.aion.dsl.qchr.generator.Code.returning;

import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The statements of a method being written, and the Java locals that hold the rule's variables. */
final class Block {
  private static final int SHORT = 100;

  private final Unit unit;
  private final List<String> statements = new ArrayList<>();
  private final Map<String, Value> locals;
  private int depth;
  private Location place;

  /** The goal that this method runs, if a last call of that is a jump; otherwise empty. */
  private String own = "";

  private List<Value> variables = List.of();

  Block(Unit unit, Map<String, Value> locals, Location place) {
    this.unit = unit;
    this.locals = new LinkedHashMap<>(locals);
    this.place = place;
  }

  /** Attributes the next statements to this place in the model. */
  void at(Location location) {
    place = location;
  }

  void add(String statement) {
    statements.add("  ".repeat(depth) + statement + unit.mark(place));
  }

  /** Adds the lines of a template. */
  void addLines(String statements) {
    statements.lines().forEach(this::add);
  }

  /** Starts a loop or a conditional, which lasts until it is closed. */
  void open(String header) {
    add(header + " {");
    depth++;
  }

  void when(String condition) {
    open(Code.when(condition));
  }

  void returns(String status) {
    add(returning(status));
  }

  void returnsIf(String condition, String status) {
    add(Code.when(condition, returning(status)));
  }

  void calls(String method, String... arguments) {
    add(perform(invoke(method, arguments)));
  }

  /** Writes statements whose locals end with them. */
  void nested(String header, Runnable inside) {
    int outer = depth;
    Map<String, Value> known = locals();
    open(header);
    inside.run();
    closeTo(outer);
    locals.clear();
    locals.putAll(known);
  }

  /** The parameter from which each turn of a {@link #loop} sets the variable. */
  static Value given(Value variable) {
    return new Value(variable.code() + "Given", variable.kind());
  }

  /**
   * Makes the rest of the method a loop for last calls of the goal. Frames may hold its variables.
   */
  void loop(String indicator, List<Value> variables, Function<Value, String> start) {
    own = indicator;
    this.variables = variables;
    open(Templates.forever());
    variables.forEach(
        each -> add(declare(each.kind().type, each.code(), start.apply(given(each)))));
  }

  /** Whether the goal may end in a call that goes back to the start of the loop. */
  boolean loopsAfter(Term goal) {
    return endsIn(goal, own);
  }

  static boolean endsIn(Term goal, String indicator) {
    if (goal.is(";", 2)) {
      return goal.argument(0).is("->", 2)
          && goal.arguments().stream().anyMatch(branch -> endsIn(branch, indicator));
    }
    return goal.is(",", 2) || goal.is("->", 2)
        ? endsIn(goal.argument(1), indicator)
        : ((Term.Compound) goal).indicator().equals(indicator);
  }

  /** Goes back to the start of the loop, with a value for each of its variables. */
  void again(String first, List<Value> others) {
    addLines(
        Templates.again(
            variables.stream().map(each -> given(each).code()).toList(),
            Stream.concat(Stream.of(first), others.stream().map(Value::code)).toList()));
  }

  /** Whether there is room for code that is longer and faster. */
  boolean isShort() {
    return statements.size() < SHORT;
  }

  int depth() {
    return depth;
  }

  void closeTo(int outer) {
    while (depth > outer) {
      statements.add("  ".repeat(--depth) + "}");
    }
  }

  /** Computes the value now, into a local. */
  Value hold(Value value) {
    String name = unit.name("v");
    add(declare(value.kind().type, name, value.code()));
    return new Value(name, value.kind());
  }

  /** A local for a term, which each branch must then {@link #set} once. */
  Value reserve() {
    Value local = Value.term(unit.name("v"));
    add(perform(local.declared()));
    return local;
  }

  void set(Value local, String value) {
    add(perform(local.code() + " = " + value));
  }

  void define(String variable, Value value) {
    locals.put(variable, hold(value));
  }

  /** Makes a logical variable for each name that has no value yet. */
  void create(Collection<String> variables) {
    variables.stream()
        .filter(name -> !knows(name))
        .forEach(name -> define(name, new Value("store.variable()", Value.Kind.TERM)));
  }

  void forgetLocals() {
    locals.clear();
  }

  boolean knows(String variable) {
    return locals.containsKey(variable);
  }

  boolean knowsAll(Term term) {
    return term.variables().stream().allMatch(variable -> knows(variable.name()));
  }

  /** Whether the term is a variable that has no value yet. */
  boolean isNew(Term term) {
    return term instanceof Term.Variable variable && !knows(variable.name());
  }

  Value local(String variable) {
    return locals.get(variable);
  }

  Map<String, Value> locals() {
    return new LinkedHashMap<>(locals);
  }

  /** Those of the variables that have values, in the order given. */
  Map<String, Value> locals(Collection<String> variables) {
    Map<String, Value> some = new LinkedHashMap<>();
    variables.stream().filter(this::knows).forEach(name -> some.put(name, locals.get(name)));
    return some;
  }

  List<String> statements() {
    closeTo(0);
    return statements;
  }
}
