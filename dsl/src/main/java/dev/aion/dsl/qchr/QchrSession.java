package dev.aion.dsl.qchr;

import dev.aion.dsl.Toplevel;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Control;
import dev.aion.solver.qchr.interpreter.Linkage;
import dev.aion.solver.qchr.interpreter.Query;
import dev.aion.solver.qchr.model.Term;
import java.util.Map;
import java.util.Optional;

/**
 * A toplevel's goals. Each starts with an empty store, and they share the database and the global
 * variables. Integers have any size from the start, since a goal's effects cannot be done twice.
 */
final class QchrSession implements Toplevel.Session {
  private final QchrProgram program;
  private final Map<String, String> options;
  private Linkage linkage;

  QchrSession(QchrProgram program, Map<String, String> options) {
    this.program = program;
    this.options = options;
  }

  @Override
  public void start(Control control) {
    Execution execution = new Execution(program, options, control);
    execution.attempt(
        false,
        Optional.empty(),
        (linked, machines) -> {
          linkage = linked;
          execution.startUp(linked, machines);
        });
  }

  @Override
  public void ask(String text, Control control, Toplevel.Answers answers) throws UsageException {
    Term goal = program.goal(text, false, control);
    Execution execution = new Execution(program, options, control);
    execution.attempt(
        false,
        Optional.ofNullable(linkage),
        (linked, machines) ->
            new Query(goal, linked)
                .solve(
                    machines.get(),
                    reduction -> {
                      String lines = execution.answer(reduction).text();
                      String rest = lines.substring(lines.indexOf('\n') + 1).stripTrailing();
                      String shown =
                          reduction.solved()
                              ? rest.isEmpty() ? "true" : rest
                              : (rest + "\nfalse").stripLeading();
                      return answers.show(shown, reduction.open()) && reduction.open();
                    }));
  }
}
