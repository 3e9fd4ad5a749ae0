package dev.aion.solver.msvl.values;

import dev.aion.solver.msvl.model.Printer;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.Cells;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.temporal.Context;
import java.util.List;

/** The text of a complete state's {@code output} statements. */
final class Printout {
  private final Cells cells;
  private final Evaluator evaluator;
  private final StringBuilder text = new StringBuilder();

  Printout(Cells cells, Evaluator evaluator) {
    this.cells = cells;
    this.evaluator = evaluator;
  }

  String of(List<Task> outputs) {
    for (Task task : outputs) {
      Statement.Output output = (Statement.Output) task.statement;
      text.append(output.texts().get(0));
      for (int at = 0; at < output.terms().size(); at++) {
        text.append(print(output.terms().get(at), task.context)).append(output.texts().get(at + 1));
      }
    }
    return text.toString();
  }

  private String print(Term term, Context context) {
    if (term instanceof Term.Read read && read.isWholeArray()) {
      Storage array = context.scope().storage(read.variable());
      return array.variable.layOut(
          cell -> print(array.read(read.variable(), cell, read.place()), context));
    }
    long value = evaluator.evaluate(term, context);
    while (evaluator.missing() != null) {
      cells.settle(evaluator.missing().number());
      value = evaluator.evaluate(term, context);
    }
    return evaluator.hasValue() ? Printer.print(new Term.Constant(value, term.logical())) : "nil";
  }
}
