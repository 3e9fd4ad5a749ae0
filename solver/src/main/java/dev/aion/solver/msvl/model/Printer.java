package dev.aion.solver.msvl.model;

import dev.aion.solver.report.TextReport;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes terms and statements as a program would. */
public final class Printer {
  private static final int TIGHTEST = 6;

  private Printer() {}

  /** The term, in brackets if it has a connective at the top. */
  public static String print(Term term) {
    return print(term, Operator.EQUAL.precedence());
  }

  private static String print(Term term, int context) {
    if (term instanceof Term.Binary binary) {
      Operator operator = binary.operator();
      int own = operator.precedence();
      String text =
          print(binary.left(), operator.compares() ? own + 1 : own)
              + " "
              + operator.symbol()
              + " "
              + print(binary.right(), operator.connects() ? own : own + 1);
      return own < context ? "(" + text + ")" : text;
    } else if (term instanceof Term.Constant constant) {
      return constant.logical() ? "" + (constant.value() != 0) : "" + constant.value();
    } else if (term instanceof Term.Read read) {
      return read.variable().name()
          + (read.operands().isEmpty() ? "" : "[" + list(read.operands()) + "]");
    } else if (term instanceof Term.Not not) {
      return "!" + print(not.operand(), TIGHTEST);
    } else if (term instanceof Term.Cases cases) {
      return "(if ("
          + print(cases.condition(), 0)
          + ") then "
          + print(cases.whenTrue())
          + " else "
          + print(cases.whenFalse())
          + ")";
    } else if (term instanceof Term.Nil) {
      return "nil";
    }
    String name =
        term instanceof Term.Result result
            ? result.function()
            : term instanceof Term.Next
                ? "next"
                : term instanceof Term.Previous ? "prev" : "alldiffer";
    return name + "(" + list(term.operands()) + ")";
  }

  /** The statement, in brackets if it has an operator at the top. */
  public static String print(Statement statement) {
    if (statement instanceof Statement.And and) {
      return and.parts().isEmpty() ? "true" : joined(and.parts(), " and ");
    } else if (statement instanceof Statement.Or or) {
      return joined(or.parts(), " or ");
    } else if (statement instanceof Statement.Chop chop) {
      return joined(chop.parts(), "; ");
    } else if (statement instanceof Statement.Parallel parallel) {
      return joined(parallel.parts(), " || ");
    } else if (statement instanceof Statement.Projection projection) {
      return "("
          + joined(projection.processes(), ", ")
          + " prj "
          + print(projection.coarse())
          + ")";
    } else if (statement instanceof Statement.Next next) {
      return "next" + joined(next.parts(), "");
    } else if (statement instanceof Statement.Throughout throughout) {
      return switch (throughout.states()) {
            case ALL -> "alw";
            case ALL_BUT_LAST -> "keep";
            case LAST -> "fin";
          }
          + joined(throughout.parts(), "");
    } else if (statement instanceof Statement.If choice) {
      return "if ("
          + print(choice.condition(), 0)
          + ") then "
          + braced(choice.whenTrue())
          + " else "
          + braced(choice.whenFalse());
    } else if (statement instanceof Statement.While loop) {
      return "while (" + print(loop.condition(), 0) + ") " + braced(loop.body());
    } else if (statement instanceof Statement.Exists exists) {
      return "exists " + names(exists.locals()) + ": " + braced(exists.body());
    }
    return simple(statement);
  }

  private static String simple(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      return print(assign.target()) + " <== " + print(assign.value());
    } else if (statement instanceof Statement.Update update) {
      return print(update.target()) + " := " + print(update.value());
    } else if (statement instanceof Statement.Constraint constraint) {
      return print(constraint.condition());
    } else if (statement instanceof Statement.Length length) {
      String steps = print(length.steps());
      return steps.equals("0") ? "empty" : steps.equals("1") ? "skip" : "len(" + steps + ")";
    } else if (statement instanceof Statement.StateFrame frame) {
      return "lbf(" + names(frame.framed()) + ")";
    } else if (statement instanceof Statement.Frame frame) {
      return "frame(" + names(frame.framed()) + ")";
    } else if (statement instanceof Statement.Output output) {
      return output(output);
    }
    String name = statement instanceof Statement.Call call ? call.function() : "halt";
    return name + "(" + list(statement.terms()) + ")";
  }

  private static String output(Statement.Output output) {
    StringJoiner items = new StringJoiner(", ", "output(", ")");
    for (int at = 0; at < output.texts().size(); at++) {
      if (!output.texts().get(at).isEmpty()) {
        String escaped =
            output.texts().get(at).replaceAll("[\\\\\"]", "\\\\$0").replace("\n", "\\n");
        items.add('"' + TextReport.printable(escaped) + '"');
      }
      if (at < output.terms().size()) {
        items.add(print(output.terms().get(at)));
      }
    }
    return items.toString();
  }

  private static String braced(Statement body) {
    return "{ " + print(body) + " }";
  }

  private static String joined(List<Statement> parts, String separator) {
    return parts.stream().map(Printer::print).collect(Collectors.joining(separator, "(", ")"));
  }

  private static String list(List<Term> terms) {
    return terms.stream().map(term -> print(term, 0)).collect(Collectors.joining(", "));
  }

  private static String names(List<Variable> variables) {
    return variables.stream().map(Variable::name).collect(Collectors.joining(", "));
  }
}
