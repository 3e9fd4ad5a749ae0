package dev.aion.dsl.qchr.compiler;

import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.solver.Cancellation;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A checked program and a goal, as Java.
 *
 * @param constants the terms that the Java refers to by number
 */
public record Translation(List<JavaSource> sources, List<Object> constants) {
  /** The class that extends {@link Machine}. */
  public static final String MAIN = "Rules";

  /** Translates the program. */
  public static Translation of(
      Reading reading, Term goal, Variant variant, Cancellation cancellation) {
    Unit unit = new Unit(reading, variant, cancellation);
    Bodies bodies = new Bodies(unit);
    Map<Symbol, List<Occurrence>> occurrences = new HashMap<>();
    for (int number = 0; number < reading.rules().size(); number++) {
      List<Rule.Head> heads = reading.rules().get(number).heads();
      for (boolean removed : List.of(true, false)) {
        for (int at = 0; at < heads.size(); at++) {
          if (heads.get(at).removed() == removed && !heads.get(at).passive()) {
            occurrences
                .computeIfAbsent(unit.symbol(heads.get(at).constraint()), key -> new ArrayList<>())
                .add(new Occurrence(unit, bodies, number, at));
          }
        }
      }
    }
    for (Symbol symbol : unit.symbols()) {
      new Activation(unit, symbol).write(occurrences.getOrDefault(symbol, List.of()));
    }
    unit.method(
        "start",
        List.of(),
        Map.of(),
        goal.location(),
        block -> {
          int at = 0;
          for (String name : Term.names(List.of(goal))) {
            block.define(name, new Value("goalVariables[" + at++ + "]", Value.Kind.TERM));
          }
          if (variant.traced()) {
            block.add("trace();");
          }
          bodies.sequence(goal.split(","), block);
        });
    return new Translation(
        List.of(HostSource.of(reading), unit.source()), List.copyOf(unit.constants));
  }
}
