package dev.aion.solver.stream.model;

import dev.aion.solver.Cancellation;
import dev.aion.solver.report.Form;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Writes a model as text that parses back. Only names, constants and chains go without parentheses.
 */
public final class ModelPrinter {
  private final StringBuilder text = new StringBuilder();
  private final Cancellation cancellation;

  private ModelPrinter(Cancellation cancellation) {
    this.cancellation = cancellation;
  }

  /** The model's text; a comment gives the line that each run of constraints comes from. */
  public static String print(Model model, Cancellation cancellation) {
    return trace(model, cancellation).text();
  }

  /** The same text, with the origin of each constraint. */
  public static Form trace(Model model, Cancellation cancellation) {
    ModelPrinter printer = new ModelPrinter(cancellation);
    List<Form.Part> parts = new ArrayList<>();
    model.declarations().forEach(printer::declaration);
    for (Table table : tables(model)) {
      printer.text.append("arr ").append(table.name()).append(" : ");
      printer.row(table, 0, 0);
      printer.text.append(";\n");
    }
    int line = 0;
    for (Constraint constraint : model.constraints()) {
      if (constraint.origin().line() != line) {
        line = constraint.origin().line();
        printer.text.append("\n// From line ").append(line).append('\n');
      }
      int start = printer.text.length();
      printer.term(constraint.left());
      printer.text.append(' ').append(constraint.kind().symbol()).append(' ');
      printer.term(constraint.right());
      printer.text.append(";\n");
      parts.add(new Form.Part(constraint.origin(), start, printer.text.length() - 1));
    }
    return new Form(printer.text.toString(), parts);
  }

  static Set<Table> tables(Model model) {
    Set<Table> tables = new LinkedHashSet<>();
    for (Term term : Term.subterms(model.terms())) {
      if (term.subject() instanceof Table table) {
        tables.add(table);
      }
    }
    return tables;
  }

  private void declaration(Declaration declaration) {
    text.append(
        switch (declaration.role()) {
          case OUTPUT -> "var ";
          case INPUT -> "input var ";
          case AUXILIARY -> "aux var ";
        });
    text.append(declaration.name());
    declaration.dimensions().forEach(range -> text.append('[').append(range).append(']'));
    Interval alphabet = declaration.values();
    text.append(" : [").append(alphabet.low()).append(", ").append(alphabet.high()).append("];\n");
  }

  private void row(Table table, int dimension, int position) {
    if (dimension == table.dimensions().size()) {
      text.append(table.cell(position));
      return;
    }
    int size = (int) table.dimensions().get(dimension).size();
    for (int index = 0; index < size; index++) {
      text.append(index == 0 ? "{" : ", ");
      row(table, dimension + 1, position * size + index);
    }
    text.append('}');
  }

  private StringBuilder term(Term term) {
    cancellation.poll();
    String symbol = term.operator().symbol();
    return switch (term.operator()) {
      case CONSTANT -> text.append(term.number());
      case VARIABLE -> text.append(term.variable().name());
      case CELL -> cell(term);
      case NEGATE -> operand(symbol, term.operand(0));
      case ABS, NOT, NEXT -> operand(symbol + " ", term.operand(0));
      case AT ->
          term.number() == 0
              ? operand("first ", term.operand(0))
              : operand("", term.operand(0)).append(" @ ").append(term.number());
      case IF -> {
        operand("if ", term.operand(0));
        operand(" then ", term.operand(1));
        yield operand(" else ", term.operand(2));
      }
      case SUM, MULTIPLY, DIVIDE, REMAINDER, AND, OR, EQ, NE, LT, LE, GT, GE, FBY -> infix(term);
    };
  }

  private StringBuilder cell(Term term) {
    text.append(term.indexed().name());
    for (Term index : term.operands()) {
      text.append('[');
      term(index).append(']');
    }
    return text;
  }

  private StringBuilder infix(Term term) {
    if (term.operator() == Operator.FBY && term.operand(1).operator() == Operator.FBY) {
      operand("", term.operand(0)).append(" fby ");
      return term(term.operand(1));
    }
    if (level(term) > 0 && level(term) == level(term.operand(0))) {
      term(term.operand(0));
    } else {
      operand("", term.operand(0));
    }
    for (Term operand : term.operands().subList(1, term.operands().size())) {
      if (term.operator() == Operator.SUM && operand.operator() == Operator.NEGATE) {
        operand(" - ", operand.operand(0));
      } else {
        operand(" " + term.operator().symbol() + " ", operand);
      }
    }
    return text;
  }

  /**
   * Positive for the operators that chain from the left, and equal for those that chain together.
   */
  private static int level(Term term) {
    return switch (term.operator()) {
      case MULTIPLY, DIVIDE, REMAINDER -> 1;
      case LT, LE, GT, GE -> 2;
      case EQ, NE -> 3;
      default -> 0;
    };
  }

  private StringBuilder operand(String before, Term term) {
    text.append(before);
    if (term.operands().isEmpty() || term.operator() == Operator.CELL) {
      return term(term);
    }
    text.append('(');
    return term(term).append(')');
  }
}
