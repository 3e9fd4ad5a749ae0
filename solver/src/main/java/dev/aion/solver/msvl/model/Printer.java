package dev.aion.solver.msvl.model;

import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes terms and statements as a program would. */
public final class Printer {
  private static final int TIGHTEST = 6;
  private static final int OPERAND = Operator.EQUAL.precedence();

  private final StringBuilder text = new StringBuilder();

  private Printer() {}

  /** The term, in brackets if it has a connective at the top. */
  public static String print(Term term) {
    return new Printer().add(term, OPERAND).text.toString();
  }

  /** The statement, in brackets if it has an operator at the top. */
  public static String print(Statement statement) {
    return new Printer().add(statement).text.toString();
  }

  private Printer add(String words) {
    text.append(words);
    return this;
  }

  private Printer add(Term term, int context) {
    if (term instanceof Term.Binary binary) {
      Operator operator = binary.operator();
      int own = operator.precedence();
      add(own < context ? "(" : "").add(binary.left(), operator.compares() ? own + 1 : own);
      add(" " + operator.symbol() + " ").add(binary.right(), operator.connects() ? own : own + 1);
      return add(own < context ? ")" : "");
    } else if (term instanceof Term.Constant constant) {
      return add(constant.logical() ? "" + (constant.value() != 0) : "" + constant.value());
    } else if (term instanceof Term.Read read) {
      add(read.variable().name());
      return read.operands().isEmpty() ? this : add("[").list(read.operands()).add("]");
    } else if (term instanceof Term.Not not) {
      return add("!").add(not.operand(), TIGHTEST);
    } else if (term instanceof Term.Cases cases) {
      add("(if (").add(cases.condition(), 0).add(") then ").add(cases.whenTrue(), OPERAND);
      return add(" else ").add(cases.whenFalse(), OPERAND).add(")");
    } else if (term instanceof Term.Nil) {
      return add("nil");
    }
    String name =
        term instanceof Term.Result result
            ? result.function()
            : term instanceof Term.Next
                ? "next"
                : term instanceof Term.Previous ? "prev" : "alldiffer";
    return add(name + "(").list(term.operands()).add(")");
  }

  private Printer add(Statement statement) {
    if (statement instanceof Statement.And and) {
      return and.parts().isEmpty() ? add("true") : joined(and.parts(), " and ");
    } else if (statement instanceof Statement.Or or) {
      return joined(or.parts(), " or ");
    } else if (statement instanceof Statement.Chop chop) {
      return joined(steps(chop), "; ");
    } else if (statement instanceof Statement.Parallel parallel) {
      return joined(parallel.parts(), " || ");
    } else if (statement instanceof Statement.Projection projection) {
      return add("(")
          .joined(projection.processes(), ", ")
          .add(" prj ")
          .add(projection.coarse())
          .add(")");
    } else if (statement instanceof Statement.Next next) {
      return add("next").joined(next.parts(), "");
    } else if (statement instanceof Statement.Throughout throughout) {
      String name =
          switch (throughout.states()) {
            case ALL -> "alw";
            case ALL_BUT_LAST -> "keep";
            case LAST -> "fin";
          };
      return add(name).joined(throughout.parts(), "");
    } else if (statement instanceof Statement.If choice) {
      add("if (").add(choice.condition(), 0).add(") then ").braced(choice.whenTrue());
      return add(" else ").braced(choice.whenFalse());
    } else if (statement instanceof Statement.While loop) {
      return add("while (").add(loop.condition(), 0).add(") ").braced(loop.body());
    } else if (statement instanceof Statement.Exists exists) {
      return add("exists " + names(exists.locals()) + ": ").braced(exists.body());
    }
    return simple(statement);
  }

  private static List<Statement> steps(Statement.Chop sequence) {
    List<Statement> steps = new ArrayList<>();
    Statement rest = sequence;
    for (; rest instanceof Statement.Chop chop; rest = chop.rest()) {
      steps.add(chop.first());
    }
    steps.add(rest);
    return steps;
  }

  private Printer simple(Statement statement) {
    if (statement instanceof Statement.Assign assign) {
      return add(assign.target(), OPERAND).add(" <== ").add(assign.value(), OPERAND);
    } else if (statement instanceof Statement.Update update) {
      return add(update.target(), OPERAND).add(" := ").add(update.value(), OPERAND);
    } else if (statement instanceof Statement.Constraint constraint) {
      return add(constraint.condition(), OPERAND);
    } else if (statement instanceof Statement.Length length) {
      String steps = print(length.steps());
      return add(steps.equals("0") ? "empty" : steps.equals("1") ? "skip" : "len(" + steps + ")");
    } else if (statement instanceof Statement.StateFrame frame) {
      return add("lbf(" + names(frame.framed()) + ")");
    } else if (statement instanceof Statement.Frame frame) {
      return add("frame(" + names(frame.framed()) + ")");
    } else if (statement instanceof Statement.Output output) {
      return add(output(output));
    }
    String name = statement instanceof Statement.Call call ? call.function() : "halt";
    return add(name + "(").list(statement.terms()).add(")");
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

  private Printer braced(Statement body) {
    return add("{ ").add(body).add(" }");
  }

  private Printer joined(List<Statement> parts, String separator) {
    add("(");
    for (int at = 0; at < parts.size(); at++) {
      add(at == 0 ? "" : separator).add(parts.get(at));
    }
    return add(")");
  }

  private Printer list(List<Term> terms) {
    for (int at = 0; at < terms.size(); at++) {
      add(at == 0 ? "" : ", ").add(terms.get(at), 0);
    }
    return this;
  }

  private static String names(List<Variable> variables) {
    return variables.stream().map(Variable::name).collect(Collectors.joining(", "));
  }
}
