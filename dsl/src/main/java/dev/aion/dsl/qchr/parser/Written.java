package dev.aion.dsl.qchr.parser;

import dev.aion.solver.qchr.model.Term;

/** A term of the program, and the module in which its names are looked up. */
public record Written(Term term, String module) {
  /** The term without the modules that stand before it, in the last of those. */
  Written unqualified() {
    return term.is(":", 2) && term.argument(0) instanceof Term.Compound name && name.arity() == 0
        ? new Written(term.argument(1), name.name()).unqualified()
        : this;
  }
}
