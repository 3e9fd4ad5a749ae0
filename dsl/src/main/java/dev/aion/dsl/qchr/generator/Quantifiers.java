package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.declare;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.not;

import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes what a rule does once it has fired: a loop for each of its quantifiers, around its body.
 */
final class Quantifiers {
  private final Unit unit;
  private final Bodies bodies;
  private final Map<String, String> written = new HashMap<>();

  Quantifiers(Unit unit, Bodies bodies) {
    this.unit = unit;
    this.bodies = bodies;
  }

  /** A call that runs the rule's body. Occurrences that know as much of the variables share it. */
  String rule(int number, Block caller) {
    Rule rule = unit.rules.get(number);
    List<Term> terms = rule.termsFrom(0);
    Map<String, Value> locals = caller.locals(Term.names(terms));
    String signature = number + " " + locals.values().stream().map(Value::kind).toList();
    if (!written.containsKey(signature)) {
      written.put(signature, unit.name("body"));
      unit.method(
          written.get(signature),
          List.of(),
          locals,
          rule.location(),
          block -> from(number, 0, block));
    }
    return Unit.call(written.get(signature), "depth", locals.values());
  }

  /** Writes a rule's quantifiers from this one on, and its body. */
  private void from(int ruleNumber, int level, Block block) {
    Rule rule = unit.rules.get(ruleNumber);
    if (level == rule.quantifiers().size()) {
      bodies.sequence(rule.body(), block);
      return;
    }
    int number = unit.handler.quantifierNumber(ruleNumber, level);
    Rule.Quantifier range = rule.quantifiers().get(level);
    limits(range, block);
    block.at(rule.location());
    Map<String, Value> read = block.locals(rule.readBy(level));
    Map<String, Value> locals = new LinkedHashMap<>(read);
    Value chosen =
        new Value(unit.name("chosen"), range.isOverList() ? Value.Kind.TERM : Value.Kind.LONG);
    locals.put(range.variable().name(), chosen);
    String name = unit.name("move");
    unit.method(
        name,
        List.of(),
        locals,
        rule.location(),
        move -> {
          if (unit.variant.traced()) {
            move.calls("trace().choosing", "" + number, chosen.code());
          }
          range
              .condition()
              .forEach(condition -> move.returnsIf(not(bodies.holds(condition, move)), "SKIPPED"));
          from(ruleNumber, level + 1, move);
        });
    List<Value> arguments = new ArrayList<>(read.values());
    arguments.add(
        Value.term(range.isOverList() ? invoke("items.get", cast("int", "value")) : "value"));
    List<String> terms = read.values().stream().map(Value::boxed).toList();
    String loop =
        Templates.quantifier(
            number,
            range.exists(),
            range.isOverList(),
            !range.condition().isEmpty(),
            Unit.call(name, "0", arguments),
            unit.constant(List.copyOf(read.keySet())),
            terms,
            unit.host.state());
    if (unit.variant.tabled()) {
      tabled(number, loop, read, block);
    } else {
      block.addLines(loop);
    }
  }

  private void tabled(int number, String loop, Map<String, Value> read, Block block) {
    boolean overList = unit.handler.quantifier(number).isOverList();
    Location place = unit.handler.ruleOf(number).location();
    List<String> limits = List.of("long low", "long high", "java.util.List<Object> items");
    String given = overList ? "depth, low, high, items" : "depth, low, high, null";
    String search = unit.name("search");
    String lookUp = unit.name("lookUp");
    List<String> key = new ArrayList<>(overList ? List.of("Terms.list(items)") : List.of());
    read.values().forEach(value -> key.add(value.boxed()));
    String searching = Unit.call(search, given, read.values());
    unit.method(search, limits, read, place, inner -> inner.addLines(loop));
    unit.method(
        lookUp,
        limits,
        read,
        place,
        inner -> inner.addLines(Templates.tabled(number, key, searching)));
    block.returnsIf("isKeyed()", Unit.call(lookUp, given, read.values()));
    block.returns(searching);
  }

  private void limits(Rule.Quantifier range, Block block) {
    Expressions expressions = new Expressions(unit, block);
    Term first = range.range().get(0);
    block.at(first.location());
    block.create(Term.names(range.range()));
    if (range.isOverList()) {
      block.add(
          declare(
              "java.util.List<Object>",
              "items",
              invoke("Terms.elements", expressions.term(first).boxed())));
      block.add(declare("long", "low", "0"));
      block.add(declare("long", "high", "items.size() - 1"));
    } else {
      block.add(declare("long", "low", expressions.asLong(first)));
      block.at(range.range().get(1).location());
      block.add(declare("long", "high", expressions.asLong(range.range().get(1))));
    }
  }
}
