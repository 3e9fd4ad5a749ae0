package dev.aion.solver.msvl.values;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.Cell;
import dev.aion.solver.msvl.reduction.Cells;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.smt.Formula;
import dev.aion.solver.msvl.smt.Query;
import dev.aion.solver.msvl.temporal.Context;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a state's open constraints into a query, with every known value put in. */
final class Translator {
  private static final Value NIL = new Value(Formula.number(0), null, Formula.FALSE);

  /** A longer sum becomes one application, because solvers take quadratic time over a deep one. */
  private static final int LONGEST_NESTED_SUM = 32;

  private final Cells cells;
  private final Evaluator evaluator;
  private final Map<Integer, Integer> numbers = new LinkedHashMap<>();
  private final List<Query.Unknown> unknowns = new ArrayList<>();
  private final List<Query.Assertion> assertions = new ArrayList<>();
  private Query.Objective objective;
  private Context context;
  private Set<Location> reasons;

  /**
   * An integer.
   *
   * @param constant its value, or null if that depends on unknowns
   * @param defined the condition under which it is not nil
   */
  private record Value(Formula formula, Long constant, Formula defined) {
    static Value of(long constant) {
      return new Value(Formula.number(constant), constant, Formula.TRUE);
    }
  }

  Translator(Cells cells, Evaluator evaluator) {
    this.cells = cells;
    this.evaluator = evaluator;
  }

  Query query() {
    return new Query(unknowns, assertions, Optional.ofNullable(objective));
  }

  /** The cell of each unknown. */
  List<Integer> unknownCells() {
    return List.copyOf(numbers.keySet());
  }

  void add(Term condition, Context where, Location place) {
    context = where;
    reasons = new LinkedHashSet<>(List.of(place));
    Formula formula = condition(condition);
    assertions.add(new Query.Assertion(formula, List.copyOf(reasons)));
  }

  /** Makes the cell the objective. */
  void aim(Cell cell, boolean greatest, Location place) {
    objective = new Query.Objective(number(cell.storage(), cell.number()), greatest, place);
  }

  private int number(Storage storage, int cell) {
    return numbers.computeIfAbsent(
        cell,
        unused -> {
          String name = storage.variable.cellName(cell - cells.place(storage));
          unknowns.add(new Query.Unknown(name, storage.variable.logical()));
          return unknowns.size() - 1;
        });
  }

  private static Formula truth(boolean holds) {
    return holds ? Formula.TRUE : Formula.FALSE;
  }

  private Formula condition(Term term) {
    if (term instanceof Term.Not not) {
      Formula operand = condition(not.operand());
      return isConstant(operand) ? truth(operand == Formula.FALSE) : Formula.of("not", operand);
    } else if (term instanceof Term.Binary binary && binary.operator().connects()) {
      Formula left = condition(binary.left());
      if (isConstant(left)) {
        return left == truth(binary.operator() == Operator.OR) ? left : condition(binary.right());
      }
      return Formula.of(binary.operator().symbol(), left, condition(binary.right()));
    } else if (term instanceof Term.Binary binary && binary.operator().compares()) {
      return comparison(binary.operator(), value(binary.left()), value(binary.right()));
    } else if (term instanceof Term.Distinct distinct) {
      List<Value> values = distinct.operands().stream().map(this::value).toList();
      List<Formula> all = new ArrayList<>(values.stream().map(Value::defined).toList());
      all.add(
          values.size() < 2
              ? Formula.TRUE
              : new Formula("distinct", values.stream().map(Value::formula).toList()));
      return Formula.all(all);
    }
    return comparison(Operator.UNEQUAL, value(term), Value.of(0));
  }

  private static boolean isConstant(Formula condition) {
    return condition == Formula.TRUE || condition == Formula.FALSE;
  }

  private static Formula comparison(Operator operator, Value left, Value right) {
    if (left.constant != null && right.constant != null) {
      return truth(operator.apply(left.constant, right.constant) != 0);
    }
    String symbol = operator == Operator.UNEQUAL ? "distinct" : operator.symbol();
    return Formula.all(
        List.of(left.defined, right.defined, Formula.of(symbol, left.formula, right.formula)));
  }

  private Value value(Term term) {
    return switch (term.kind()) {
      case READ ->
          element((Term.Read) term, term.operands().stream().map(this::value).toList(), 0, 0);
      case CASES -> cases((Term.Cases) term);
      case BINARY -> term.logical() ? indicator(term) : calculation((Term.Binary) term);
      case NOT, DISTINCT -> indicator(term);
      case CONSTANT, NIL, NEXT, PREVIOUS, RESULT -> evaluated(term);
    };
  }

  private Value cases(Term.Cases cases) {
    Formula condition = condition(cases.condition());
    return isConstant(condition)
        ? value(condition == Formula.TRUE ? cases.whenTrue() : cases.whenFalse())
        : either(condition, value(cases.whenTrue()), value(cases.whenFalse()));
  }

  private Value calculation(Term.Binary binary) {
    Deque<Term.Binary> links = links(binary);
    return links.size() > LONGEST_NESTED_SUM
        ? sum(links)
        : arithmetic(binary, value(binary.left()), value(binary.right()));
  }

  /** A condition as 1 or 0. */
  private Value indicator(Term term) {
    Formula condition = condition(term);
    return isConstant(condition)
        ? Value.of(condition == Formula.TRUE ? 1 : 0)
        : new Value(Formula.indicator(condition), null, Formula.TRUE);
  }

  private Value evaluated(Term term) {
    long value = evaluator.evaluate(term, context);
    if (term instanceof Term.Result call && evaluator.missing() != null) {
      throw new Fault(
          call.place(),
          Fault.NON_LINEAR,
          "A constraint cannot pass a function a value that is still to be solved");
    }
    return evaluator.hasValue() ? Value.of(value) : NIL;
  }

  /** The additions and subtractions down the term's left side, innermost first. */
  private static Deque<Term.Binary> links(Term term) {
    Deque<Term.Binary> links = new ArrayDeque<>();
    for (Term rest = term;
        rest instanceof Term.Binary link
            && link.operator().precedence() == Operator.PLUS.precedence();
        rest = link.left()) {
      links.push(link);
    }
    return links;
  }

  private Value sum(Deque<Term.Binary> links) {
    Value start = value(links.peek().left());
    while (start.constant != null && !links.isEmpty()) {
      start = arithmetic(links.peek(), start, value(links.pop().right()));
    }
    List<Formula> addends = new ArrayList<>(List.of(start.formula));
    List<Formula> defined = new ArrayList<>(List.of(start.defined));
    for (Term.Binary link : links) {
      Value next = value(link.right());
      start = next == NIL ? NIL : start;
      addends.add(link.operator() == Operator.PLUS ? next.formula : Formula.of("-", next.formula));
      defined.add(next.defined);
    }
    return start == NIL || links.isEmpty()
        ? start
        : new Value(new Formula("+", addends), null, Formula.all(defined));
  }

  private static Value either(Formula condition, Value whenTrue, Value whenFalse) {
    boolean total = whenTrue.defined == Formula.TRUE && whenFalse.defined == Formula.TRUE;
    return new Value(
        Formula.of("ite", condition, whenTrue.formula, whenFalse.formula),
        null,
        total ? Formula.TRUE : Formula.of("ite", condition, whenTrue.defined, whenFalse.defined));
  }

  /** The cell that the indices from this dimension on select; an unknown index is a case split. */
  private Value element(Term.Read read, List<Value> indices, int dimension, int position) {
    Storage storage = context.scope().storage(read.variable());
    if (dimension == indices.size()) {
      return cell(storage, cells.place(storage) + position);
    }
    int size = storage.variable.sizes().get(dimension);
    Value index = indices.get(dimension);
    if (index.constant != null) {
      if (index.constant < 0 || index.constant >= size) {
        throw Fault.outOfBounds(read, index.constant, size);
      }
      return element(read, indices, dimension + 1, position * size + index.constant.intValue());
    } else if (index == NIL) {
      return NIL;
    }
    Value chosen = element(read, indices, dimension + 1, position * size);
    for (int at = 1; at < size; at++) {
      chosen =
          either(
              Formula.of("=", index.formula, Formula.number(at)),
              element(read, indices, dimension + 1, position * size + at),
              chosen);
    }
    Formula inside = Formula.of("<=", Formula.number(0), index.formula, Formula.number(size - 1));
    return new Value(
        chosen.formula, null, Formula.all(List.of(index.defined, inside, chosen.defined)));
  }

  private Value cell(Storage storage, int cell) {
    if (cells.isFinal(cell)) {
      cells.source(cell).ifPresent(reasons::add);
      return cells.state().has(cell, State.KNOWN) ? Value.of(cells.state().read(cell)) : NIL;
    }
    Formula unknown = Formula.unknown(number(storage, cell));
    return new Value(
        storage.variable.logical() ? Formula.indicator(unknown) : unknown, null, Formula.TRUE);
  }

  private static Value arithmetic(Term.Binary binary, Value left, Value right) {
    Operator operator = binary.operator();
    if (left == NIL || right == NIL) {
      return NIL;
    } else if (left.constant != null && right.constant != null) {
      return Value.of(Fault.checked(operator, left.constant, right.constant, binary.place()));
    } else if (right.constant == null
        && (operator.divides() || operator == Operator.TIMES && left.constant == null)) {
      throw new Fault(
          binary.place(),
          Fault.NON_LINEAR,
          "This is not linear: "
              + (operator.divides() ? "the divisor is" : "both factors are")
              + " still to be solved");
    } else if (operator.divides() && right.constant == 0) {
      throw new Fault(binary.place(), Fault.DIVISION_BY_ZERO, "This divides by zero");
    }
    return new Value(
        applied(operator, left.formula, right.formula),
        null,
        Formula.all(List.of(left.defined, right.defined)));
  }

  private static Formula applied(Operator operator, Formula left, Formula right) {
    return switch (operator) {
      case DIVIDE -> Formula.of("div", left, right);
      case MODULO -> Formula.of("mod", left, right);
      case QUOTIENT -> truncated("div", left, right);
      case REMAINDER -> truncated("mod", left, right);
      default -> Formula.of(operator.symbol(), left, right);
    };
  }

  /** The two kinds of division agree unless the dividend is negative. */
  private static Formula truncated(String symbol, Formula left, Formula right) {
    return Formula.of(
        "ite",
        Formula.of(">=", left, Formula.number(0)),
        Formula.of(symbol, left, right),
        Formula.of("-", Formula.of(symbol, Formula.of("-", left), right)));
  }
}
