package dev.aion.solver.stream.model;

import java.util.ArrayList;
import java.util.List;

/**
 * A stream constraint satisfaction problem. Its auxiliary variables must be determined by the
 * others; {@link Auxiliaries} checks that.
 */
public record Model(List<Declaration> declarations, List<Constraint> constraints) {
  /** Copies the lists. */
  public Model {
    declarations = List.copyOf(declarations);
    constraints = List.copyOf(constraints);
  }

  /** All variables, in the order of their declaration. */
  public List<Variable> variables() {
    List<Variable> variables = new ArrayList<>();
    for (Declaration declaration : declarations) {
      variables.addAll(declaration.variables());
    }
    return variables;
  }

  /** Both sides of every constraint. */
  public List<Term> terms() {
    List<Term> terms = new ArrayList<>();
    for (Constraint constraint : constraints) {
      terms.addAll(constraint.sides());
    }
    return terms;
  }
}
