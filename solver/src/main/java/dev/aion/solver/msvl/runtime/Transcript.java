package dev.aion.solver.msvl.runtime;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Printer;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Choices;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.temporal.Context;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.temporal.Present;
import dev.aion.solver.report.Form;
import java.util.ArrayList;
import java.util.List;

/** Writes a state's components down unsolved. A guard is a choice, and joins the present one. */
final class Transcript implements Present {
  final List<Form> present = new ArrayList<>();
  final List<Form> mixture = new ArrayList<>();

  private final State nothing;
  private Choices choices;

  Transcript(Machine machine) {
    nothing = machine.emptyState();
  }

  @Override
  public void begin(Choices made) {
    choices = made;
    present.clear();
    mixture.clear();
  }

  @Override
  public State state() {
    return nothing;
  }

  @Override
  public Truth test(Term guard, Context context) {
    if (guard instanceof Term.Constant constant) {
      return constant.value() != 0 ? Truth.YES : Truth.NO;
    }
    boolean holds = choices.pick(2) == 0;
    present.add(new Form(Printer.print(holds ? guard : new Term.Not(guard))));
    return holds ? Truth.YES : Truth.NO;
  }

  @Override
  public Term recall(Term term, Context context, Location place) {
    return new Term.Previous(term, place);
  }

  @Override
  public void post(Statement statement, Context context) {
    if (statement instanceof Statement.Update update) {
      mixture.add(
          new Form(
              "next(" + Printer.print(update.target()) + ") <== " + Printer.print(update.value()),
              update.place()));
      context
          .interval()
          .add(new Future.Run(new Statement.Length(Term.of(0), update.place()), context.scope()));
    } else {
      boolean mixed = statement instanceof Statement.Constraint constraint && constraint.mixed();
      (mixed ? mixture : present).add(Printer.trace(statement));
    }
  }

  @Override
  public void keep(List<Variable> variables, Scope scope, State previous, Location place) {
    present.add(Printer.trace(new Statement.StateFrame(variables, place)));
  }

  @Override
  public void store(Future.Store store) {
    present.add(Printer.trace(store.statement(store.origin())));
  }

  @Override
  public boolean retry() {
    return false;
  }

  @Override
  public boolean settle(boolean unfinished) {
    return false;
  }

  @Override
  public void finish() {}
}
