package dev.aion.dsl.stream.lowering;

import dev.aion.dsl.stream.syntax.Rule;
import dev.aion.dsl.stream.syntax.VariableName;
import dev.aion.dsl.stream.validation.Codes;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.stream.model.Auxiliaries;
import dev.aion.solver.stream.model.Constraint;
import dev.aion.solver.stream.model.Declaration;
import dev.aion.solver.stream.model.Model;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import dev.aion.solver.stream.model.Variable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Looks at the expanded constraints for those that cannot mean what their author meant. */
final class ConstraintChecks {
  private final Terms terms;
  private final Diagnostics diagnostics;

  ConstraintChecks(Terms terms, Diagnostics diagnostics) {
    this.terms = terms;
    this.diagnostics = diagnostics;
  }

  void check(
      Model model, Map<Rule, List<Constraint>> instances, Map<Declaration, VariableName> names) {
    boolean game = names.keySet().stream().anyMatch(each -> each.role() == Variable.Role.INPUT);
    instances.forEach(
        (rule, constraints) -> {
          if (!isConstant(rule, constraints) && game) {
            leavesInputsFree(rule, constraints);
          }
        });
    if (!diagnostics.isIncomplete()) {
      Set<Variable> undetermined = Auxiliaries.undetermined(model);
      names.forEach((declaration, name) -> isDetermined(declaration, name, undetermined));
    }
  }

  private boolean isConstant(Rule rule, List<Constraint> constraints) {
    List<Term> conditions = constraints.stream().map(this::decisive).toList();
    if (conditions.stream().anyMatch(Term::isFalse)) {
      diagnostics.warning(
          Marks.of(rule),
          Codes.CONSTANT_CONSTRAINT,
          "This is false whatever the variables' values, so the model has no solution");
      return true;
    }
    if (!diagnostics.isIncomplete() && conditions.stream().allMatch(Term::isTrue)) {
      diagnostics.warning(
          Marks.of(rule),
          Codes.CONSTANT_CONSTRAINT,
          "This is true whatever the variables' values, so it constrains nothing");
      return true;
    }
    return false;
  }

  /** A term that, if it is constant, decides the constraint. */
  private Term decisive(Constraint constraint) {
    return constraint.kind() == Constraint.Kind.UNTIL
        ? constraint.right()
        : constraint.condition(terms);
  }

  private void leavesInputsFree(Rule rule, List<Constraint> constraints) {
    for (Constraint constraint : constraints) {
      Set<Variable> read = Term.variables(constraint.sides());
      if (!read.isEmpty()
          && !decisive(constraint).isTrue()
          && read.stream().allMatch(each -> each.role() == Variable.Role.INPUT)) {
        diagnostics.warning(
            Marks.of(rule),
            Codes.CONSTRAINED_INPUT,
            "This reads only inputs. It is a duty of the controller, not a promise by the opponent,"
                + " who wins by breaking it");
        return;
      }
    }
  }

  private void isDetermined(Declaration declaration, VariableName name, Set<Variable> open) {
    declaration.variables().stream()
        .filter(open::contains)
        .findFirst()
        .ifPresent(
            variable ->
                diagnostics.reject(
                    Marks.of(name),
                    Codes.UNDETERMINED_AUXILIARY,
                    ("No equation determines the auxiliary `%1$s`. Give it `%1$s == ...`, or both"
                            + " `first %1$s == ...` and `next %1$s == ...`")
                        .formatted(variable.name())));
  }
}
