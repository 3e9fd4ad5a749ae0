package dev.aion.solver.qchr.runtime;

import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.TermWriter;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Writes the trace. It is silent until compiled code first asks for it. */
public final class Tracer {
  private static final int MOST_INDENTED = 20;
  private static final int MOST_IN_POSITION = 100;

  private final Setting setting;
  private final Supplier<List<Constraint>> store;
  private final Handler handler;
  private final Consumer<String> output;
  private final TermWriter writer;
  private boolean on;
  private int nesting;
  private String cause = "";

  Tracer(Setting setting, Consumer<String> output, Supplier<List<Constraint>> store) {
    this.setting = setting;
    this.store = store;
    handler = setting.handler();
    this.output = output;
    writer = new TermWriter(handler.operators(), true);
  }

  Tracer at(int level) {
    on = true;
    nesting = level;
    return this;
  }

  boolean isOn() {
    return on;
  }

  void name(Var variable, String name) {
    writer.name(variable, name);
  }

  Object term(Constraint constraint) {
    String name = handler.declarations().get(constraint.index.declaration).label();
    Object[] arguments = constraint.arguments();
    return arguments.length == 0 ? name : new Struct(name, arguments);
  }

  public void called(Constraint constraint) {
    line("call", show(constraint));
  }

  /** The active constraint looks for a rule's other heads. */
  public void trying(int rule, Constraint active) {
    line(lineOf(rule), "try", nameOf(rule) + " for " + show(active));
  }

  /** The heads match, but the guard does not hold. */
  public void refused(int rule, Constraint... heads) {
    line(lineOf(rule), "guard", nameOf(rule) + " does not hold for " + show(heads));
  }

  public void fired(int rule, Constraint... heads) {
    line(lineOf(rule), "fire", nameOf(rule) + " on " + show(heads));
  }

  /** A constraint has tried all its rules, and stays in the store. */
  public void kept(Constraint constraint) {
    line("keep", show(constraint));
  }

  /** A unification is about to be made. */
  public void unifying(int line, Object one, Object other) {
    cause = writer.abridged(one) + " = " + writer.abridged(other) + " on line " + line;
  }

  /** A unification has been made that a negation will undo. */
  void supposing() {
    cause = "a negated unification";
  }

  /** A built-in goal has failed; its status is passed on. */
  public int failed(int line, int status) {
    line(line, "fail", "the goal on line " + line);
    return status;
  }

  void clashed() {
    if (on) {
      line("fail", cause);
    }
  }

  /** The second branch of a disjunction starts. */
  public void retrying(int line) {
    line(line, "redo", "the other branch on line " + line);
  }

  /** A quantifier takes a value. */
  public void choosing(int number, Object value) {
    Rule.Quantifier range = handler.quantifier(number);
    String event = range.exists() ? "exists" : "forall";
    line(
        handler.ruleOf(number).location().line(),
        event,
        range.variable().label() + " = " + text(value));
  }

  /** A call of one of the program's predicates tries a clause. */
  public void entering(Object goal, Location clause) {
    line(clause.line(), "clause", text(goal) + " on line " + clause.line());
  }

  String text(Object term) {
    return writer.abridged(term);
  }

  /** The values of a quantifier's variables, the declared state and the store, in lines. */
  List<String> position(List<?> names, Object[] values, HostState host) {
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < values.length; at++) {
      if (!(Terms.deref(values[at]) instanceof Var) && !names.get(at).toString().startsWith("_")) {
        lines.add(names.get(at) + " = " + text(values[at]));
      }
    }
    lines.addAll(host.describeState());
    List<Constraint> all = store.get();
    all.stream().limit(MOST_IN_POSITION).map(each -> text(term(each))).sorted().forEach(lines::add);
    if (all.size() > MOST_IN_POSITION) {
      lines.add("...");
    }
    return lines;
  }

  String cause() {
    return cause;
  }

  void woken(Constraint constraint, String binding) {
    if (on) {
      line("wake", show(constraint) + " by " + binding);
    }
  }

  private String show(Constraint... constraints) {
    return Arrays.stream(constraints)
        .map(each -> writer.abridged(term(each)) + "#" + each.id)
        .collect(Collectors.joining(", "));
  }

  private String nameOf(int rule) {
    return handler.rules().get(rule).name();
  }

  private int lineOf(int rule) {
    return handler.rules().get(rule).location().line();
  }

  private void line(String event, String text) {
    line(0, event, text);
  }

  private void line(int source, String event, String text) {
    String indent = "  ".repeat(Math.min(nesting, MOST_INDENTED));
    String step = indent + event + " ".repeat(7 - event.length()) + text;
    output.accept(step + "\n");
    if (setting.control().wantsReport()) {
      setting.steps().add(step, source, () -> store.get().stream().map(this::show).toList());
    }
  }
}
