package dev.aion.solver.msvl.analysis;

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

  private static void collect(Term term, int ahead, List<Use> uses) {
    if (term instanceof Term.Read read) {
      uses.add(new Use(read, ahead));
    }
    int inner = ahead + (term instanceof Term.Next ? 1 : term instanceof Term.Previous ? -1 : 0);
    term.operands().forEach(operand -> collect(operand, inner, uses));
  }

  Variable variable() {
    return read.variable();
  }
}
