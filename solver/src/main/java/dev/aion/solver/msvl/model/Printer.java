package dev.aion.solver.msvl.model;

import dev.aion.solver.report.Form;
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

  private final List<Form.Part> origins = new ArrayList<>();

  private Printer() {}

  /** The term, in brackets if it has a connective at the top. */
  public static String print(Term term) {
    return new Printer().add(term, OPERAND).text.toString();
  }

  /** The statement, in brackets if it has an operator at the top. */
  public static String print(Statement statement) {
    return new Printer().add(statement).text.toString();
  }

  /** The same, with where each of its innermost statements comes from. */
  public static Form trace(Statement statement) {
    Printer printer = new Printer().add(statement);
    return new Form(printer.text.toString(), printer.origins);
  }

  private Printer add(String words) {
    text.append(words);
    return this;
  }

  private Printer add(Term term, int context) {
    return switch (term.kind()) {
      case BINARY -> binary((Term.Binary) term, context);
      case CONSTANT -> {
        long value = ((Term.Constant) term).value();
        yield add(term.logical() ? Boolean.toString(value != 0) : Long.toString(value));
      }
      case READ -> {
        add(((Term.Read) term).variable().name());
        yield term.operands().isEmpty() ? this : add("[").list(term.operands()).add("]");
      }
      case NOT -> add("!").add(((Term.Not) term).operand(), TIGHTEST);
      case CASES -> {
        Term.Cases cases = (Term.Cases) term;
        add("(if (").add(cases.condition(), 0).add(") then ").add(cases.whenTrue(), OPERAND);
        yield add(" else ").add(cases.whenFalse(), OPERAND).add(")");
      }
      case NIL -> add("nil");
      case RESULT -> call(((Term.Result) term).function(), term.operands());
      case NEXT -> call("next", term.operands());
      case PREVIOUS -> call("prev", term.operands());
      case DISTINCT -> call("alldiffer", term.operands());
    };
  }

  private Printer binary(Term.Binary binary, int context) {
    Operator operator = binary.operator();
    int own = operator.precedence();
    add(own < context ? "(" : "").add(binary.left(), operator.compares() ? own + 1 : own);
    add(" " + operator.symbol() + " ").add(binary.right(), operator.connects() ? own : own + 1);
    return add(own < context ? ")" : "");
  }

  private Printer add(Statement statement) {
    int start = text.length();
    write(statement);
    if (statement.parts().isEmpty() && statement.place() != null) {
      origins.add(new Form.Part(statement.place(), start, text.length()));
    }
    return this;
  }

  private Printer write(Statement statement) {
    List<Statement> parts = statement.parts();
    List<Term> terms = statement.terms();
    return switch (statement.kind()) {
      case AND -> parts.isEmpty() ? add("true") : joined(parts, " and ");
      case OR -> joined(parts, " or ");
      case CHOP -> joined(steps((Statement.Chop) statement), "; ");
      case PARALLEL -> joined(parts, " || ");
      case PROJECTION -> {
        Statement.Projection projection = (Statement.Projection) statement;
        yield add("(")
            .joined(projection.processes(), ", ")
            .add(" prj ")
            .add(projection.coarse())
            .add(")");
      }
      case NEXT -> add("next").joined(parts, "");
      case THROUGHOUT -> add(word(((Statement.Throughout) statement).states())).joined(parts, "");
      case IF -> {
        add("if (").list(terms).add(") then ").braced(parts.get(0));
        yield add(" else ").braced(parts.get(1));
      }
      case WHILE -> add("while (").list(terms).add(") ").braced(parts.get(0));
      case EXISTS ->
          add("exists " + names(((Statement.Exists) statement).locals()) + ": ")
              .braced(parts.get(0));
      case ASSIGN -> add(terms.get(0), OPERAND).add(" <== ").add(terms.get(1), OPERAND);
      case UPDATE -> add(terms.get(0), OPERAND).add(" := ").add(terms.get(1), OPERAND);
      case CONSTRAINT -> add(terms.get(0), OPERAND);
      case LENGTH -> {
        String steps = print(terms.get(0));
        yield add(steps.equals("0") ? "empty" : steps.equals("1") ? "skip" : "len(" + steps + ")");
      }
      case STATE_FRAME -> add("lbf(" + names(statement.framed()) + ")");
      case FRAME -> add("frame(" + names(statement.framed()) + ")");
      case OUTPUT -> add(output((Statement.Output) statement));
      case CALL -> call(((Statement.Call) statement).function(), terms);
      case HALT -> call("halt", terms);
    };
  }

  private static String word(Statement.States states) {
    return switch (states) {
      case ALL -> "alw";
      case ALL_BUT_LAST -> "keep";
      case LAST -> "fin";
    };
  }

  private Printer call(String name, List<Term> arguments) {
    return add(name + "(").list(arguments).add(")");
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
