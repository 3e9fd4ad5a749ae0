package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.syntax.Assignment;
import dev.aion.dsl.msvl.syntax.Declaration;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Phrase;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.Row;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** Lowers assignments and declarations. */
final class Assignments {
  private final Lowering lowering;

  Assignments(Lowering lowering) {
    this.lowering = lowering;
  }

  /** A declaration says nothing about its state, unless it gives a value. */
  Statement lower(Declaration declaration) {
    List<Statement> parts = new ArrayList<>();
    for (Declarator declarator : declaration.getDeclarators()) {
      Variable variable = lowering.variables.of(declarator);
      if (declarator.getValue() != null) {
        parts.add(whole(variable, declarator.getOperator(), declarator.getValue(), declarator));
      }
    }
    return new Statement.And(parts, lowering.place(declaration));
  }

  Statement lower(Assignment assignment) {
    if (!(Spellings.bare(assignment.getTarget()) instanceof Reference target)) {
      throw lowering.reject(
          assignment.getTarget(),
          Codes.NOT_A_VARIABLE,
          "Only a variable or a cell of an array can be assigned");
    }
    return target.getIndices().isEmpty()
        ? whole(
            lowering.variables.of(target),
            assignment.getOperator(),
            assignment.getValue(),
            assignment)
        : one(
            lowering.terms.cell(target),
            assignment.getOperator(),
            assignment.getValue(),
            assignment);
  }

  private Statement whole(Variable variable, String operator, Phrase value, EObject place) {
    List<Term.Read> cells = lowering.terms.cells(variable, place);
    if (variable.sizes().isEmpty()) {
      return one(cells.get(0), operator, value, place);
    } else if (!(value instanceof Row row)) {
      throw lowering.reject(
          place,
          Codes.RANK,
          variable.name() + " is an array. Assign one of its cells, or a list such as [1, 2]");
    } else {
      List<Phrase> values = values(row, variable);
      return new Statement.And(
          IntStream.range(0, cells.size())
              .mapToObj(at -> one(cells.get(at), operator, values.get(at), place))
              .toList(),
          lowering.place(place));
    }
  }

  /** A table is a list of rows, or one list of all its cells. */
  private List<Phrase> values(Row row, Variable array) {
    if (array.sizes().size() == 2 && row.getCells().stream().allMatch(Row.class::isInstance)) {
      return counted(row, array.sizes().get(0), "row").stream()
          .flatMap(inner -> counted((Row) inner, array.sizes().get(1), "value").stream())
          .toList();
    }
    return counted(row, array.cells(), "value");
  }

  private List<Phrase> counted(Row row, int needed, String noun) {
    if (row.getCells().size() != needed) {
      throw lowering.reject(
          row,
          Codes.SIZE,
          "The array needs "
              + TextReport.count(needed, noun)
              + " here, not "
              + row.getCells().size());
    }
    return row.getCells();
  }

  private Statement one(Term.Read target, String operator, Phrase phrase, EObject place) {
    Term value = lowering.terms.fitted(lowering.terms.present(phrase), target.variable(), phrase);
    return operator.equals(":=")
        ? new Statement.Update(target, value, lowering.place(place))
        : new Statement.Assign(target, value, goal(target.variable()), lowering.place(place));
  }

  /** A program that declares {@code max} or {@code min} has an ordinary variable of that name. */
  private Statement.Goal goal(Variable variable) {
    return switch (lowering.variables.isUndeclared(variable) ? variable.name() : "") {
      case "max" -> Statement.Goal.GREATEST;
      case "min" -> Statement.Goal.LEAST;
      default -> Statement.Goal.ANY;
    };
  }
}
