package dev.aion.solver.msvl.compiled;

import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Procedure;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns terms into code, which declines wherever the reducer would meet nil or a fault. */
final class Expressions {
  private final SymbolicCells cells;
  private final Region region;
  private final Scope scope;
  private final boolean hasPast;
  private boolean inPast;

  /** The functions that are being written out, and the arguments of the innermost. */
  private final Set<String> inlined = new HashSet<>();

  private Map<Variable, Code> bound = Map.of();

  Expressions(SymbolicCells cells, Region region, Scope scope, boolean hasPast) {
    this.cells = cells;
    this.region = region;
    this.scope = scope;
    this.hasPast = hasPast;
  }

  /** A value that a cell can hold. */
  Code storable(Term term) {
    Code value = value(term);
    return value.isNumber() && value.number() != State.NONE || value.kind() == Code.Kind.KNOWN
        ? value
        : Code.of(Code.Kind.KNOWN, 0, value);
  }

  /** 1 or 0. */
  Code truth(Term term) {
    return term.logical() ? value(term) : Code.binary(Operator.UNEQUAL, value(term), Code.ZERO);
  }

  private Code value(Term term) {
    List<Term> parts = term.operands();
    return switch (term.kind()) {
      case CONSTANT -> Code.number(((Term.Constant) term).value());
      case READ -> read((Term.Read) term);
      case BINARY -> binary((Term.Binary) term);
      case NOT -> Code.binary(Operator.EQUAL, value(parts.get(0)), Code.ZERO);
      case CASES -> Code.cases(value(parts.get(0)), value(parts.get(1)), value(parts.get(2)));
      case PREVIOUS -> {
        inPast = true;
        Code value = hasPast ? value(parts.get(0)) : Code.DECLINE;
        inPast = false;
        yield value;
      }
      case RESULT -> call((Term.Result) term);
      case NIL, NEXT, DISTINCT -> Code.DECLINE;
    };
  }

  /** A function that is no single expression, or calls itself, gets a search of its own. */
  private Code call(Term.Result call) {
    Code[] arguments = call.operands().stream().map(this::value).toArray(Code[]::new);
    Procedure function = region.machine.model.functions().get(call.function());
    Optional<Term> body = Inlining.of(function);
    if (body.isEmpty() || !inlined.add(function.name())) {
      region.calls.add(call);
      return Code.of(Code.Kind.CALL, region.calls.size() - 1, arguments);
    }
    Map<Variable, Code> outer = bound;
    bound = new HashMap<>();
    for (int at = 0; at < arguments.length; at++) {
      bound.put(function.arguments().get(at), arguments[at]);
    }
    Code value = value(body.get());
    bound = outer;
    inlined.remove(function.name());
    // An argument that is nil or at fault spoils the call, even if the body does not read it.
    for (Code argument : arguments) {
      value = Code.cases(Code.binary(Operator.EQUAL, argument, argument), value, Code.DECLINE);
    }
    return value;
  }

  private Code binary(Term.Binary binary) {
    return switch (binary.operator()) {
      case AND -> Code.cases(value(binary.left()), truth(binary.right()), Code.ZERO);
      case OR -> Code.cases(value(binary.left()), Code.ONE, truth(binary.right()));
      default -> Code.binary(binary.operator(), value(binary.left()), value(binary.right()));
    };
  }

  private Code read(Term.Read read) {
    if (bound.containsKey(read.variable())) {
      return bound.get(read.variable());
    } else if (read.isWholeArray()) {
      return Code.DECLINE;
    }
    Storage storage = scope.storage(read.variable());
    return inPast ? cells.previous(storage, index(read)) : cells.read(storage, index(read));
  }

  /** The cell's position in its variable. */
  Code index(Term.Read read) {
    List<Integer> sizes = scope.storage(read.variable()).variable.sizes();
    Code position = Code.ZERO;
    for (int at = 0; at < read.operands().size(); at++) {
      Code index = Code.index(value(read.operands().get(at)), sizes.get(at));
      position =
          at == 0
              ? index
              : Code.binary(
                  Operator.PLUS,
                  Code.binary(Operator.TIMES, position, Code.number(sizes.get(at))),
                  index);
    }
    return position;
  }
}
