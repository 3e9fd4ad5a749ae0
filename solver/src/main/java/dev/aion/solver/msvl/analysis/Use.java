package dev.aion.solver.msvl.analysis;

import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * A variable that a term reads.
 *
 * @param ahead in how many steps; -1 under {@code prev}
 */
record Use(Term.Read read, int ahead) {
  static List<Use> in(Term term) {
    List<Use> uses = new ArrayList<>();
    collect(term, 0, uses);
    return uses;
  }

  /** The uses to which the statement may give values, by assigning or by solving. */
  static List<Use> givenBy(Statement statement) {
    return switch (statement.kind()) {
      case ASSIGN, UPDATE ->
          Write.of(statement).map(write -> new Use(write.target(), write.ahead())).stream()
              .toList();
      case CONSTRAINT -> {
        int from = ((Statement.Constraint) statement).mixed() ? 1 : 0;
        yield in(statement.terms().get(0)).stream().filter(use -> use.ahead >= from).toList();
      }
      case OUTPUT, LENGTH, STATE_FRAME, FRAME, HALT, IF, WHILE, CALL -> List.of();
      case AND, OR, CHOP, PARALLEL, PROJECTION, NEXT, THROUGHOUT, EXISTS -> List.of();
    };
  }

  /** How many steps later than the term its operands are read. */
  static int shift(Term term) {
    return switch (term.kind()) {
      case NEXT -> 1;
      case PREVIOUS -> -1;
      case CONSTANT, NIL, READ, BINARY, NOT, DISTINCT, CASES, RESULT -> 0;
    };
  }

  private static void collect(Term term, int ahead, List<Use> uses) {
    if (term instanceof Term.Read read) {
      uses.add(new Use(read, ahead));
    }
    term.operands().forEach(operand -> collect(operand, ahead + shift(term), uses));
  }

  Variable variable() {
    return read.variable();
  }
}
