package dev.aion.solver.stream.model;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The normal form of Lee, Lee and Zhong: every constraint is {@code x == next y}, {@code x until
 * y}, {@code x == y @ t}, or pointwise with {@code first} as its only temporal operator. Equal
 * subterms share one auxiliary variable, whose alphabet covers all their values.
 */
public final class NormalForm {
  private final Terms terms = new Terms();
  private final Definedness definedness = new Definedness(terms);
  private final List<Declaration> declarations;
  private final List<Constraint> constraints = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final Map<Term, Term> pointwise = new HashMap<>();
  private final Map<Term, Term> variables = new HashMap<>();
  private Location origin;
  private int auxiliaryCount;

  private NormalForm(Model model) {
    declarations = new ArrayList<>(model.declarations());
    declarations.forEach(declaration -> names.add(declaration.name()));
    ModelPrinter.tables(model).forEach(table -> names.add(table.name()));
  }

  /** A model of primitive constraints with the same solutions. */
  public static Model of(Model model, Cancellation cancellation) {
    NormalForm form = new NormalForm(model);
    for (Constraint constraint : model.constraints()) {
      cancellation.poll();
      form.add(constraint);
    }
    return new Model(form.declarations, form.constraints);
  }

  /** Says why the constraint is not primitive; empty if it is. */
  public static Optional<String> obstacle(Constraint constraint) {
    Term left = constraint.left();
    Term right = constraint.right();
    if (constraint.kind() == Constraint.Kind.UNTIL) {
      return isVariable(left) && isVariable(right)
          ? Optional.empty()
          : Optional.of("both sides of a primitive `until` are plain variables");
    }
    if (constraint.kind() == Constraint.Kind.EQUAL
        && (isPrimitiveShift(left, right) || isPrimitiveShift(right, left))) {
      return Optional.empty();
    }
    for (Term term : Term.subterms(constraint.sides())) {
      if (term.operator() == Operator.FBY) {
        return Optional.of("`fby` has no place in a primitive constraint");
      }
      if (isShift(term)) {
        return Optional.of(
            term.operator() == Operator.NEXT
                ? "`next` is primitive only as `x == next y`, between two variables"
                : "`@` is primitive only as `x == y @ t`, between two variables");
      }
    }
    return Optional.empty();
  }

  private static boolean isVariable(Term term) {
    return term.operator() == Operator.VARIABLE;
  }

  private static boolean isShift(Term term) {
    return term.operator() == Operator.NEXT || term.operator() == Operator.AT && term.number() > 0;
  }

  private static boolean isPrimitiveShift(Term result, Term shift) {
    return isVariable(result) && isShift(shift) && isVariable(shift.operand(0));
  }

  private void add(Constraint given) {
    origin = given.origin();
    if (obstacle(given).isEmpty()) {
      constraints.add(given);
      return;
    }
    // An auxiliary has a value at every time, so what it names must have one too.
    Constraint constraint = definedness.guarded(given);
    Term left = rewrite(constraint.left());
    Term right = rewrite(constraint.right());
    boolean until = constraint.kind() == Constraint.Kind.UNTIL;
    constraints.add(
        new Constraint(
            until ? named(left) : left, constraint.kind(), until ? named(right) : right, origin));
  }

  private Term rewrite(Term term) {
    if (term.operands().isEmpty()) {
      return term;
    }
    Term result = pointwise.get(term);
    if (result == null) {
      List<Term> operands = new ArrayList<>();
      for (Term operand : term.operands()) {
        operands.add(rewrite(operand));
      }
      if (term.operator() == Operator.FBY) {
        result = auxiliary(term.bounds());
        equate(terms.at(result, 0), terms.at(named(operands.get(0)), 0));
        equate(named(operands.get(1)), terms.apply(Operator.NEXT, result));
      } else if (isShift(term)) {
        Term shifted = terms.rebuild(term, List.of(named(operands.get(0))));
        result = auxiliary(term.bounds());
        equate(result, shifted);
      } else {
        result = terms.rebuild(term, operands);
      }
      pointwise.put(term, result);
    }
    return result;
  }

  /** A variable that equals the pointwise term. */
  private Term named(Term term) {
    if (isVariable(term)) {
      return term;
    }
    Term variable = variables.get(term);
    if (variable == null) {
      variable = auxiliary(term.bounds());
      variables.put(term, variable);
      equate(variable, term);
    }
    return variable;
  }

  private Term auxiliary(Interval alphabet) {
    String name;
    do {
      name = "_" + ++auxiliaryCount;
    } while (!names.add(name));
    Declaration declaration = new Declaration(name, List.of(), alphabet, Variable.Role.AUXILIARY);
    declarations.add(declaration);
    return terms.variable(declaration.variables().get(0));
  }

  private void equate(Term left, Term right) {
    constraints.add(new Constraint(left, Constraint.Kind.EQUAL, right, origin));
  }
}
