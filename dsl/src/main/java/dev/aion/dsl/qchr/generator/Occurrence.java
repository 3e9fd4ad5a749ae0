package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.infix;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.member;
import static dev.aion.dsl.qchr.generator.Code.not;
import static dev.aion.dsl.qchr.generator.Code.perform;

import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.solver.qchr.analysis.Join;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One head of a rule, as the place of the active constraint: writes the search for the other heads,
 * the guard and the firing.
 */
final class Occurrence {
  private final Unit unit;
  private final Bodies bodies;
  private final int number;
  private final Rule rule;
  private final int active;
  private final List<Join> plan;

  /** The heads that have been matched, in that order. */
  private final List<Integer> matched = new ArrayList<>();

  private int guardsWritten;

  Occurrence(Unit unit, Bodies bodies, int number, int active) {
    this.unit = unit;
    this.bodies = bodies;
    this.number = number;
    this.active = active;
    rule = unit.rules.get(number);
    plan = Join.plan(rule, active);
  }

  int ruleNumber() {
    return number;
  }

  boolean removesActive() {
    return rule.heads().get(active).removed();
  }

  /** Whether it is the one head of a rule that removes it. */
  boolean isAlone() {
    return rule.heads().size() == 1 && removesActive() && !asksProlog();
  }

  /** Whether the body is short, and may end by calling this constraint. */
  boolean endsIn(String indicator) {
    return rule.quantifiers().isEmpty()
        && Translation.isSmall(rule.body(), Translation.LARGEST_LOOP, unit.host)
        && Block.endsIn(rule.body().get(rule.body().size() - 1), indicator);
  }

  /** Whether the guard calls a predicate that may read or change the store. */
  boolean asksProlog() {
    return rule.guard().stream().anyMatch(this::callsProlog);
  }

  private boolean callsProlog(Term goal) {
    return Builtin.of(goal)
        .map(
            builtin -> builtin.isControl() && goal.arguments().stream().anyMatch(this::callsProlog))
        .orElseGet(
            () ->
                unit.host.method(goal).isEmpty()
                    && !bodies.purity.holdsFor(((Term.Compound) goal).indicator()));
  }

  /** Whether a wake-up during the search could take a partner out of its reach for good. */
  boolean canLosePartners() {
    return rule.heads().stream().anyMatch(head -> head.passive() && canWake(head));
  }

  private boolean canWake(Rule.Head head) {
    return !unit.symbol(head.constraint()).declaration.isGround();
  }

  /** Opens the conditionals that hold if the active constraint matches. */
  void matchActive(Block block) {
    block.at(head(active).location());
    block.when("true");
    block.define(key(active), new Value("self", Value.Kind.CONSTRAINT));
    match(active, "", block);
  }

  /** Finds the first partners and fires, which ends the activation. */
  void fireOnce(Block block) {
    while (matched.size() < rule.heads().size()) {
      int partner = plan.get(matched.size()).head();
      loop(partner, candidates(partner, block), block);
    }
    fire(block, block::returns);
  }

  /** Fires on all partners while the active constraint lives, and hands the status on. */
  void fireAll(Block block, Consumer<String> status) {
    if (matched.size() == rule.heads().size()) {
      fire(block, status);
      return;
    }
    int partner = plan.get(matched.size()).head();
    String candidates = candidates(partner, block);
    Map<String, Value> locals = block.locals();
    String alive =
        matched.stream()
            .map(head -> member(block.local(key(head)).code(), "isAlive()"))
            .reduce((one, other) -> infix(one, "&&", other))
            .orElseThrow();
    String name = unit.name("join");
    unit.method(
        name,
        List.of("Link first"),
        locals,
        rule.location(),
        join -> {
          String link = loop(partner, "first", join);
          String resume = Unit.call(name, "depth, rest", locals.values());
          fireAll(join, call -> join.addLines(Templates.afterPartner(call, alive, link, resume)));
          join.closeTo(0);
          join.add("return DONE;");
        });
    status.accept(Unit.call(name, "depth, " + candidates, locals.values()));
  }

  private Term.Compound head(int head) {
    return rule.heads().get(head).constraint();
  }

  /** The name under which a block knows a head's constraint. */
  private static String key(int head) {
    return "#" + head;
  }

  private String candidates(int partner, Block block) {
    Expressions expressions = new Expressions(unit, block);
    Symbol symbol = unit.symbol(head(partner));
    List<Integer> known = plan.get(matched.size()).known();
    Map<Integer, Value> keys = new TreeMap<>();
    for (int at = 0; at < symbol.fields.size(); at++) {
      Term argument = head(partner).argument(at);
      if (known.contains(at)) {
        boolean variable = argument instanceof Term.Variable;
        keys.put(at, variable ? expressions.term(argument) : expressions.constant(argument));
      } else if (symbol.fields.get(at).isInteger()
          && !unit.variant.traced()
          && guardsWritten < rule.guard().size()) {
        Optional<Term> solution =
            new Conditions(unit, block, true).solve(rule.guard().get(guardsWritten), argument);
        if (solution.isPresent()) {
          keys.put(at, expressions.number(solution.get()));
        }
      }
    }
    String index = symbol.index(List.copyOf(keys.keySet()));
    return invoke(member(index, "first"), Value.hash(List.copyOf(keys.values())));
  }

  /** Opens a loop over the constraints that match the head, and returns its variable. */
  private String loop(int partner, String first, Block block) {
    String link = unit.name("link");
    String constraint = unit.name("c");
    String type = unit.symbol(head(partner)).className();
    block.open(Templates.loop(link, first));
    if (matched.size() + 1 < rule.heads().size()) {
      block.add("tick();");
    }
    block.addLines(Templates.partner(type, constraint, link));
    List<String> namesakes =
        matched.stream()
            .filter(other -> head(other).indicator().equals(head(partner).indicator()))
            .map(other -> block.local(key(other)).code())
            .toList();
    String newer = rule.propagates() && !needsHistory() ? block.local(key(active)).code() : "";
    block.when(Templates.fits(constraint, namesakes, newer));
    block.define(key(partner), new Value(constraint, Value.Kind.CONSTRAINT));
    match(partner, constraint + ".", block);
    return link;
  }

  /**
   * Constraints that are never woken meet exactly once as the newest one's partners. That does not
   * suffice if a head is passive, or the guard depends on the state of the Java code or on Prolog.
   */
  private boolean needsHistory() {
    return rule.propagates()
        && (asksProlog()
            || rule.heads().stream().anyMatch(head -> head.passive() || canWake(head))
            || rule.guard().stream()
                .flatMap(goal -> goal.subterms().stream())
                .anyMatch(part -> unit.host.method(part).isPresent()));
  }

  private void match(int head, String owner, Block block) {
    Expressions expressions = new Expressions(unit, block);
    List<Value> fields = unit.symbol(head(head)).fields;
    for (int at = 0; at < fields.size(); at++) {
      expressions.match(
          head(head).argument(at), new Value(owner + fields.get(at).code(), fields.get(at).kind()));
    }
    matched.add(head);
    Conditions conditions = new Conditions(unit, block, true);
    while (!unit.variant.traced()
        && guardsWritten < rule.guard().size()
        && conditions.isSafe(rule.guard().get(guardsWritten))) {
      block.when(conditions.of(rule.guard().get(guardsWritten++)));
    }
  }

  private void fire(Block block, Consumer<String> status) {
    List<Value> heads =
        IntStream.range(0, rule.heads().size()).mapToObj(head -> block.local(key(head))).toList();
    boolean traced = unit.variant.traced();
    if (needsHistory()) {
      block.when(not(Unit.call("store.hasPropagated", "" + number, heads)));
    }
    int outside = block.depth();
    if (traced) {
      block.add("boolean held = false;");
      block.when("true");
    }
    guard(heads, block);
    block.at(rule.location());
    block.calls("fire", "" + number);
    if (traced) {
      block.add("held = true;");
      block.add(perform(Unit.call("trace().fired", "" + number, heads)));
    }
    if (needsHistory()) {
      block.add(perform(Unit.call("store.propagate", "" + number, heads)));
    }
    for (int head = 0; head < heads.size(); head++) {
      if (rule.heads().get(head).removed()) {
        block.addLines(Templates.remove(heads.get(head).code(), head == active));
      }
    }
    if (!removesActive()) {
      block.add("tick();");
    }
    if (isAlone() && rule.quantifiers().isEmpty()) {
      bodies.sequence(rule.body(), block);
    } else {
      status.accept(bodies.quantifiers.rule(number, block));
    }
    block.closeTo(outside);
    if (traced) {
      block.add(Code.when("!held", perform(Unit.call("trace().refused", "" + number, heads))));
    }
  }

  /** Opens the conditionals that hold if the guard does. */
  private void guard(List<Value> heads, Block block) {
    for (; guardsWritten < rule.guard().size(); guardsWritten++) {
      Term goal = rule.guard().get(guardsWritten);
      block.at(goal.location());
      if (!bodies.assigns(goal, block) && !ask(goal, block)) {
        List<Term> rest = rule.guard().subList(guardsWritten, rule.guard().size());
        Value age = block.hold(new Value("nextAge()", Value.Kind.LONG));
        block.create(Term.names(rest));
        block.when(
            invoke(
                "entailed",
                Stream.concat(
                        Stream.of(age.code(), Templates.frame(bodies.call(rest, block))),
                        asksProlog() ? heads.stream().map(Value::code) : Stream.empty())
                    .toList()));
        return;
      }
    }
  }

  /** Writes one goal of the guard, unless it needs logical variables of its own. */
  private boolean ask(Term goal, Block block) {
    Expressions expressions = new Expressions(unit, block);
    Conditions conditions = new Conditions(unit, block, true);
    Optional<HostCode.Method> method = unit.host.method(goal);
    if (conditions.accepts(goal)) {
      block.when(conditions.of(goal));
      return true;
    }
    if (method.isPresent()) {
      block.when(expressions.invocation((Term.Compound) goal, method.get()));
      return true;
    }
    for (int side = 0; side < 2 && goal.is("=", 2); side++) {
      Term pattern = goal.argument(1 - side);
      if (block.knowsAll(goal.argument(side))
          && pattern.subterms().stream().allMatch(part -> unit.host.function(part).isEmpty())) {
        expressions.match(pattern, block.hold(expressions.term(goal.argument(side))));
        return true;
      }
    }
    return false;
  }
}
