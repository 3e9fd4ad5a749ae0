package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Variable;
import java.util.List;

/** Whose reading of a program is wanted. */
public enum Dialect {
  PAPER,

  /**
   * The authors' compiler: declared variables start at 0 and keep their values, the later store
   * wins, and division truncates.
   */
  COMPILER;

  Operator operator(String token) {
    Operator operator = Spellings.operator(token);
    if (this == PAPER || !operator.divides()) {
      return operator;
    }
    return operator == Operator.DIVIDE ? Operator.QUOTIENT : Operator.REMAINDER;
  }

  /** The body of a scope that declares these variables. */
  Statement declaring(List<Variable> variables, Statement body) {
    if (this == PAPER || variables.isEmpty()) {
      return body;
    }
    Location place = body.place();
    return new Statement.And(
        List.of(
            new Statement.StateFrame(variables, true, place),
            new Statement.Frame(variables, place),
            body),
        place);
  }
}
