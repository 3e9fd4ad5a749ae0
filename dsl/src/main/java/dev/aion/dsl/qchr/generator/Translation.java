package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.element;
import static dev.aion.dsl.qchr.generator.Code.infix;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.returning;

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

/**
 * The rules of a checked program, as Java.
 *
 * @param constants the terms that the Java refers to by number
 */
public record Translation(List<JavaSource> sources, List<Object> constants) {
  /** The class that extends {@link Machine}. */
  public static final String MAIN = "Rules";

  /** Some passes over a rule take time in the square of its size. */
  private static final int LARGEST_RULE = 2_000;

  /** Translates the program; empty if it is too large for a Java class, and must be interpreted. */
  public static Optional<Translation> of(
      Instance program, Variant variant, Cancellation cancellation) {
    HostCode host = program.reading().host();
    for (Rule rule : program.handler().rules()) {
      cancellation.poll();
      if (rule.terms().stream().mapToLong(term -> Math.max(1, size(term, false, host))).sum()
          > LARGEST_RULE) {
        return Optional.empty();
      }
    }
    try {
      Unit unit = new Unit(program, variant, cancellation);
      writeRules(unit);
      writeDispatch(unit);
      List<JavaSource> sources = List.of(HostSource.of(program), unit.source());
      return Optional.of(new Translation(sources, List.copyOf(unit.constants)));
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

  private static void writeRules(Unit unit) {
    Bodies bodies = new Bodies(unit);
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
  private static void writeDispatch(Unit unit) {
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
      String call = Unit.call(symbol.step(0), "depth, null", arguments);
      cases.add(Code.when(infix("declaration", "==", "" + cases.size()), returning(call)));
    }
    cases.add("throw new IllegalArgumentException();");
    unit.add("dispatch", List.of("int depth", "int declaration", "Object[] terms"), cases);
  }
}
