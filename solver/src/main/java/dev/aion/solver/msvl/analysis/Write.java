package dev.aion.solver.msvl.analysis;

import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import java.util.List;
import java.util.Optional;

/**
 * A statement's naming of a cell and its value: an assignment, or an equation with a constant.
 *
 * @param ahead in how many steps the cell gets the value
 */
record Write(Term.Read target, Term value, int ahead) {
  static Optional<Write> of(Statement statement) {
    List<Term> terms = statement.terms();
    return switch (statement.kind()) {
      case ASSIGN -> of(terms, 0);
      case UPDATE -> of(terms, 1);
      case CONSTRAINT ->
          terms.get(0) instanceof Term.Binary equation
                  && equation.operator() == Operator.EQUAL
                  && equation.left() instanceof Term.Read
                  && equation.right() instanceof Term.Constant
              ? of(equation.operands(), 0)
              : Optional.empty();
      case OUTPUT, LENGTH, STATE_FRAME, FRAME, HALT, IF, WHILE, CALL -> Optional.empty();
      case AND, OR, CHOP, PARALLEL, PROJECTION, NEXT, THROUGHOUT, EXISTS -> Optional.empty();
    };
  }

  private static Optional<Write> of(List<Term> sides, int ahead) {
    return Optional.of(new Write((Term.Read) sides.get(0), sides.get(1), ahead));
  }
}
