package dev.aion.solver.msvl.compiled;

import dev.aion.solver.msvl.model.Procedure;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import java.util.List;
import java.util.Optional;

/** Finds the functions whose value is one expression over their arguments. */
final class Inlining {
  private Inlining() {}

  /** That expression, if the function takes no step and passes no array. */
  static Optional<Term> of(Procedure function) {
    List<Variable> inputs = function.arguments().subList(0, function.arguments().size() - 1);
    return value(function.body())
        .filter(
            term ->
                inputs.stream().noneMatch(Procedure::isShared)
                    && inputs.containsAll(term.variables()))
        .filter(term -> !term.contains(Term.Previous.class::isInstance));
  }

  /** Of {@code RValue <== e and empty}, or a choice between such statements. */
  private static Optional<Term> value(Statement body) {
    if (body instanceof Statement.If choice) {
      return value(choice.whenTrue())
          .flatMap(
              first ->
                  value(choice.whenFalse())
                      .map(second -> new Term.Cases(choice.condition(), first, second)));
    }
    return body instanceof Statement.And both
            && both.parts().size() == 2
            && both.parts().get(0) instanceof Statement.Assign assign
            && assign.target().variable().name().equals(Procedure.RESULT)
            && both.parts().get(1) instanceof Statement.Length length
            && length.steps().equals(Term.of(0))
        ? Optional.of(assign.value())
        : Optional.empty();
  }
}
