package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.element;
import static dev.aion.dsl.qchr.generator.Code.invoke;

import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.solver.Cancellation;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Struct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The rules of a checked program, as Java.
 *
 * @param constants the terms that the Java refers to by number
 * @param entries the number by which each compiled predicate is called
 */
public record Translation(
    List<JavaSource> sources, List<Object> constants, Map<String, Integer> entries) {
  /** The class that extends {@link Machine}. */
  public static final String MAIN = "Rules";

  /** Some passes over a rule take time in the square of its size. */
  private static final int LARGEST_RULE = 2_000;

  static final int LARGEST_CLAUSE = 300;

  /** A loop is one method, and the JIT compiler passes over those that are very long. */
  static final int LARGEST_LOOP = 120;

  /** Translates the program; empty if it is too large for a Java class, and must be interpreted. */
  public static Optional<Translation> of(
      Instance program, Variant variant, Cancellation cancellation) {
    HostCode host = program.reading().host();
    for (Rule rule : program.handler().rules()) {
      cancellation.poll();
      if (!isSmall(rule.terms(), LARGEST_RULE, host)) {
        return Optional.empty();
      }
    }
    return attempt(program, variant, !variant.traced(), cancellation)
        .or(
            () ->
                variant.traced() || program.handler().definitions().isEmpty()
                    ? Optional.empty()
                    : attempt(program, variant, false, cancellation));
  }

  static boolean isSmall(List<Term> terms, int most, HostCode host) {
    return terms.stream().mapToLong(term -> Math.max(1, size(term, false, host))).sum() <= most;
  }

  private static Optional<Translation> attempt(
      Instance program, Variant variant, boolean withClauses, Cancellation cancellation) {
    try {
      Unit unit = new Unit(program, variant, cancellation);
      Bodies bodies = new Bodies(unit, withClauses);
      writeRules(unit, bodies);
      bodies.predicates.write();
      Map<String, Integer> entries = writeDispatch(unit, bodies.predicates);
      List<JavaSource> sources = List.of(HostSource.of(program), unit.source());
      return Optional.of(new Translation(sources, List.copyOf(unit.constants), entries));
    } catch (Unit.FullException full) {
      return Optional.empty();
    }
  }

  /** The parts that need code of their own. A list without variables or calls is one constant. */
  private static int size(Term term, boolean inList, HostCode host) {
    return term.match(variable -> 1, literal -> 0, call -> size(call, inList, host));
  }

  private static int size(Term.Compound call, boolean inList, HostCode host) {
    boolean data = inList || call.is(Struct.CONS, 2);
    int size = 0;
    for (int at = 0; at < call.arity() && size <= LARGEST_RULE; at++) {
      size += size(call.argument(at), data, host);
    }
    return size == 0 && data && host.function(call).isEmpty() ? 0 : size + 1;
  }

  private static void writeRules(Unit unit, Bodies bodies) {
    Map<Symbol, List<Occurrence>> occurrences = new HashMap<>();
    for (int number = 0; number < unit.rules.size(); number++) {
      Rule rule = unit.rules.get(number);
      for (int head : rule.occurrences()) {
        Symbol symbol = unit.symbol(rule.heads().get(head).constraint());
        Occurrence occurrence = new Occurrence(unit, bodies, number, head);
        occurrences.computeIfAbsent(symbol, key -> new ArrayList<>()).add(occurrence);
      }
    }
    for (Symbol symbol : unit.symbols()) {
      new Activation(unit, symbol).write(occurrences.getOrDefault(symbol, List.of()));
    }
  }

  /** The way in for the goal, whose arguments are terms. */
  private static Map<String, Integer> writeDispatch(Unit unit, Predicates predicates) {
    List<String> cases = new ArrayList<>();
    for (Symbol symbol : unit.symbols()) {
      List<Value> arguments = new ArrayList<>();
      for (Value field : symbol.fields) {
        String term = element("terms", arguments.size());
        String code =
            switch (field.kind()) {
              case LONG -> invoke("Unboxed.of", term);
              case INTEGER -> cast("Number", term);
              default -> term;
            };
        arguments.add(new Value(code, field.kind()));
      }
      cases.add(Unit.call(symbol.step(0), "depth, null", arguments));
    }
    Map<String, Integer> entries = new HashMap<>();
    predicates.compiled.forEach(
        (indicator, predicate) -> {
          entries.put(indicator, cases.size());
          cases.add(
              predicates.call(
                  indicator,
                  IntStream.range(0, predicate.arity())
                      .mapToObj(at -> Value.term(element("terms", at)))
                      .toList()));
        });
    unit.add(
        "dispatch",
        List.of("int depth", "int declaration", "Object[] terms"),
        Templates.entries(cases).lines().toList());
    return entries;
  }
}
