package dev.aion.solver.msvl.values;

import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.Cell;
import dev.aion.solver.msvl.reduction.Cells;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.temporal.Context;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Computes terms in the current state. An evaluation ends with a value, with nil, or stuck on a
 * cell that is not final yet; the caller asks afterwards which it was, which spares an object for
 * each result.
 */
final class Evaluator {
  private final Functions functions;
  private final Cells cells;

  /** Whether the search need not know that a value which a solver picked was read. */
  boolean peeks;

  private boolean nil;
  private Cell missing;

  Evaluator(Functions functions, Cells cells) {
    this.functions = functions;
    this.cells = cells;
  }

  /** The value, which means something only if {@link #hasValue}. */
  long evaluate(Term term, Context context) {
    nil = false;
    missing = null;
    return value(term, context, cells.state());
  }

  /** The cell's position in its variable, which means something only if {@link #hasValue}. */
  int locate(Term.Read read, Context context) {
    nil = false;
    missing = null;
    return index(read, context, cells.state());
  }

  /** Whether the condition holds in a state that is complete. */
  boolean holdsIn(Term condition, Scope scope, State state) {
    nil = false;
    missing = null;
    return holds(condition, new Context(null, scope, null), state);
  }

  boolean hasValue() {
    return !nil && missing == null;
  }

  /** The cell on which the last evaluation got stuck, or null. */
  Cell missing() {
    return missing;
  }

  private long value(Term term, Context context, State state) {
    return switch (term.kind()) {
      case READ -> read((Term.Read) term, context, state);
      case CONSTANT -> ((Term.Constant) term).value();
      case BINARY -> binary((Term.Binary) term, context, state);
      case NOT -> holds(((Term.Not) term).operand(), context, state) ? 0 : 1;
      case CASES -> cases((Term.Cases) term, context, state);
      case PREVIOUS ->
          context.previous() == null
              ? nil()
              : value(((Term.Previous) term).operand(), context, context.previous());
      case DISTINCT -> distinct((Term.Distinct) term, context, state);
      case RESULT -> result((Term.Result) term, context, state);
      case NIL, NEXT -> nil();
    };
  }

  private long nil() {
    nil = true;
    return 0;
  }

  private long read(Term.Read read, Context context, State state) {
    int index = index(read, context, state);
    return hasValue() ? cell(context.scope().storage(read.variable()), index, state) : 0;
  }

  private long cases(Term.Cases cases, Context context, State state) {
    boolean holds = holds(cases.condition(), context, state);
    return missing == null
        ? value(holds ? cases.whenTrue() : cases.whenFalse(), context, state)
        : 0;
  }

  private long cell(Storage storage, int index, State state) {
    boolean current = state == cells.state();
    int first = current ? cells.place(storage) : state.find(storage);
    if (first >= 0 && state.has(first + index, State.KNOWN)) {
      return peeks ? state.peek(first + index) : state.read(first + index);
    } else if (current && !state.has(first + index, State.NIL)) {
      missing = new Cell(storage, first + index);
    } else {
      nil = true;
    }
    return 0;
  }

  private int index(Term.Read read, Context context, State state) {
    int position = 0;
    for (int at = 0; at < read.operands().size(); at++) {
      long index = value(read.operands().get(at), context, state);
      if (!hasValue()) {
        return 0;
      }
      int size = context.scope().storage(read.variable()).variable.sizes().get(at);
      if (index < 0 || index >= size) {
        throw Fault.outOfBounds(read, index, size);
      }
      position = position * size + (int) index;
    }
    return position;
  }

  /** As a condition, nil is false. */
  private boolean holds(Term term, Context context, State state) {
    return truth(value(term, context, state) != 0) != 0;
  }

  private long truth(boolean ifValued) {
    boolean holds = ifValued && hasValue();
    nil = false;
    return holds ? 1 : 0;
  }

  private long binary(Term.Binary binary, Context context, State state) {
    Operator operator = binary.operator();
    if (operator.connects()) {
      boolean left = holds(binary.left(), context, state);
      boolean decided = missing != null || left == (operator == Operator.OR);
      return (decided ? left : holds(binary.right(), context, state)) ? 1 : 0;
    }
    long left = value(binary.left(), context, state);
    long right = hasValue() ? value(binary.right(), context, state) : 0;
    if (operator.compares()) {
      return truth(operator.apply(left, right) != 0);
    }
    return hasValue() ? Fault.checked(operator, left, right, binary.place()) : 0;
  }

  private long distinct(Term.Distinct distinct, Context context, State state) {
    Set<Long> seen = new HashSet<>();
    for (Term operand : distinct.operands()) {
      if (!seen.add(value(operand, context, state)) || !hasValue()) {
        return truth(false);
      }
    }
    return 1;
  }

  private long result(Term.Result call, Context context, State state) {
    List<Functions.Argument> arguments = new ArrayList<>();
    for (Term operand : call.operands()) {
      List<Long> values = new ArrayList<>();
      List<Integer> sizes = List.of();
      if (operand instanceof Term.Read read && read.isWholeArray()) {
        Storage array = context.scope().storage(read.variable());
        sizes = array.variable.sizes();
        for (int index = 0; index < array.cells && missing == null; index++) {
          long value = cell(array, index, state);
          values.add(nil ? null : value);
          nil = false;
        }
      } else {
        values.add(value(operand, context, state));
      }
      if (!hasValue()) {
        return 0;
      }
      arguments.add(new Functions.Argument(sizes, values));
    }
    OptionalLong result = functions.result(call, arguments);
    nil = result.isEmpty();
    return result.orElse(0);
  }

  /** Shows the action every cell of this state that the term may read. */
  void reach(Term term, Context context, Consumer<Cell> action) {
    if (term instanceof Term.Previous || term instanceof Term.Next) {
      return;
    }
    if (term instanceof Term.Read read) {
      Storage storage = context.scope().storage(read.variable());
      int first = cells.place(storage);
      int index = positionIfAny(read, context);
      boolean all = read.isWholeArray() || missing != null;
      for (int at = all ? 0 : index; at >= 0 && at < (all ? storage.cells : index + 1); at++) {
        action.accept(new Cell(storage, first + at));
      }
    }
    term.operands().forEach(operand -> reach(operand, context, action));
  }

  /** -1 for a bad index. That is no fault yet, as a condition may keep the read from happening. */
  private int positionIfAny(Term.Read read, Context context) {
    try {
      int index = locate(read, context);
      return hasValue() ? index : -1;
    } catch (Fault unreachable) {
      return -1;
    }
  }
}
