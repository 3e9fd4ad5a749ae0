package dev.aion.dsl.stream.lowering;

import dev.aion.dsl.stream.syntax.Cell;
import dev.aion.dsl.stream.syntax.Expression;
import dev.aion.dsl.stream.syntax.Parameter;
import dev.aion.dsl.stream.syntax.Range;
import dev.aion.dsl.stream.syntax.Reference;
import dev.aion.dsl.stream.syntax.Row;
import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.TableDeclaration;
import dev.aion.dsl.stream.syntax.VariableName;
import dev.aion.dsl.stream.syntax.Variables;
import dev.aion.dsl.stream.validation.Codes;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.stream.model.Declaration;
import dev.aion.solver.stream.model.Indexed;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Table;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import dev.aion.solver.stream.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * The values of a document's parameters, tables and variables, each worked out when first needed.
 */
final class Symbols {
  private static final int MAX_VARIABLES = 100_000;

  private final Expressions expressions;
  private final Terms terms;
  private final Diagnostics diagnostics;
  private final Map<String, Long> parameters;
  private final Map<Symbol, Object> values = new HashMap<>();
  private final Set<Symbol> started = new HashSet<>();
  private final Set<Symbol> failed = new HashSet<>();
  private long variableCount;

  Symbols(
      Expressions expressions, Terms terms, Diagnostics diagnostics, Map<String, Long> parameters) {
    this.expressions = expressions;
    this.terms = terms;
    this.diagnostics = diagnostics;
    this.parameters = parameters;
  }

  /**
   * A parameter's constant {@link Term}, a {@link Table} or a {@link Declaration}. A named
   * expression has no value until it is used, so it stands for itself.
   */
  Object value(Symbol symbol) {
    Object known = values.get(symbol);
    if (known != null) {
      return known;
    }
    if (failed.contains(symbol)) {
      throw new Diagnostics.Abandoned();
    }
    if (!started.add(symbol)) {
      throw diagnostics.reject(
          Marks.of(symbol),
          Codes.CIRCULAR_DEFINITION,
          "`" + symbol.getName() + "` is defined by itself");
    }
    if (!diagnostics.attempt(() -> values.put(symbol, evaluate(symbol)))) {
      failed.add(symbol);
    }
    return value(symbol);
  }

  private Object evaluate(Symbol symbol) {
    if (symbol instanceof Parameter parameter) {
      Long given = parameters.get(parameter.getName());
      if (given != null && (given > Term.LIMIT || given < -Term.LIMIT)) {
        throw diagnostics.reject(
            Marks.of(parameter),
            Codes.OVERFLOW,
            "The value " + given + " is not between -10^18 and 10^18");
      }
      return terms.constant(
          given != null ? given : constant(parameter.getValue(), "A parameter's value"));
    }
    if (symbol instanceof TableDeclaration table) {
      return table(table);
    }
    return symbol instanceof VariableName variable ? declaration(variable) : symbol;
  }

  private long constant(Expression expression, String what) {
    return expressions.constant(expression, Context.TOP, what);
  }

  private Declaration declaration(VariableName variable) {
    Variables statement = (Variables) variable.eContainer();
    List<Interval> dimensions = new ArrayList<>();
    long count = 1;
    for (Range range : variable.getDimensions()) {
      Interval indices = dimension(range);
      dimensions.add(indices);
      count = Math.min(count * Math.min(indices.size(), MAX_VARIABLES + 1), MAX_VARIABLES + 1);
    }
    if (variableCount + count > MAX_VARIABLES) {
      throw diagnostics.reject(
          Marks.of(variable),
          Codes.TOO_LARGE,
          "This takes the model past the limit of 100,000 variables");
    }
    variableCount += count;
    Variable.Role role =
        statement.isInput()
            ? Variable.Role.INPUT
            : statement.isAuxiliary() ? Variable.Role.AUXILIARY : Variable.Role.OUTPUT;
    return new Declaration(variable.getName(), dimensions, filled(statement.getAlphabet()), role);
  }

  private Interval dimension(Range range) {
    if (range.getHigh() != null || indicesOf(range.getLow()).isPresent()) {
      return filled(range);
    }
    long size = constant(range.getLow(), "An array's size");
    if (size < 1) {
      throw diagnostics.reject(
          Marks.of(range),
          Codes.REVERSED_RANGE,
          "An array needs at least one element, but this is " + size);
    }
    return new Interval(0, size - 1);
  }

  private Interval filled(Range range) {
    Interval interval = range(range, Context.TOP);
    if (interval.size() == 0) {
      throw diagnostics.reject(
          Marks.of(range),
          Codes.REVERSED_RANGE,
          "This range is empty, because " + interval.low() + " is greater than " + interval.high());
    }
    return interval;
  }

  /** Both ends, or the first indices of the table or array that the range names. */
  Interval range(Range range, Context context) {
    if (range.getHigh() != null) {
      return new Interval(
          expressions.constant(range.getLow(), context, "The end of a range"),
          expressions.constant(range.getHigh(), context, "The end of a range"));
    }
    return indicesOf(range.getLow())
        .orElseThrow(
            () ->
                diagnostics.reject(
                    Marks.of(range),
                    Codes.MISSING_RANGE,
                    "Expected a range such as `1..n`, or the name of a table or array"));
  }

  private Optional<Interval> indicesOf(Expression expression) {
    if (expression instanceof Reference reference && reference.getIndices().isEmpty()) {
      if (value(Expressions.target(reference)) instanceof Indexed indexed) {
        return indexed.dimensions().stream().findFirst();
      }
    }
    return Optional.empty();
  }

  private Table table(TableDeclaration declaration) {
    List<Integer> sizes = new ArrayList<>();
    for (Cell cell = declaration.getContent();
        cell instanceof Row row;
        cell = row.getCells().get(0)) {
      if (row.getCells().isEmpty()) {
        throw diagnostics.reject(
            Marks.of(row), Codes.TABLE_SHAPE, "A table needs at least one value");
      }
      sizes.add(row.getCells().size());
    }
    LongStream.Builder cells = LongStream.builder();
    fill(declaration.getContent(), sizes, cells);
    return new Table(declaration.getName(), sizes, cells.build().toArray());
  }

  private void fill(Cell cell, List<Integer> sizes, LongStream.Builder cells) {
    if (sizes.isEmpty() && cell instanceof Expression value) {
      cells.add(constant(value, "A table's value"));
    } else if (!sizes.isEmpty()
        && cell instanceof Row row
        && row.getCells().size() == sizes.get(0)) {
      List<Integer> inner = List.copyOf(sizes.subList(1, sizes.size()));
      row.getCells().forEach(each -> fill(each, inner, cells));
    } else {
      String expected = sizes.isEmpty() ? "a single value" : "a row of " + sizes.get(0);
      throw diagnostics.reject(
          Marks.of(cell),
          Codes.TABLE_SHAPE,
          "Expected " + expected + ", as at the start of the table");
    }
  }
}
