package dev.aion.solver.qchr.model;

import dev.aion.solver.qchr.term.Operators;
import java.util.List;

/** A program's constraints and rules, with the operators that its terms are written in. */
public record Handler(List<Declaration> declarations, List<Rule> rules, Operators operators) {
  public Handler {
    declarations = List.copyOf(declarations);
    rules = List.copyOf(rules);
  }
}
