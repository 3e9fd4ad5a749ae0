package dev.aion.solver.msvl.analysis;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Model;
import dev.aion.solver.msvl.model.Statement;
import java.util.List;

/** Tells whether a conflict is one between the arms of {@code ||}. */
public final class LockStep {
  /** What to tell someone who expects the arms to take turns. */
  public static final String ADVICE =
      "The arms of `||` run in lock-step: each takes its step in every state. To interleave them, choose with `or` which one moves";

  private LockStep() {}

  /** Whether some {@code ||} has one of the statements in each arm. */
  public static boolean separates(
      Model model, List<Location> statements, Cancellation cancellation) {
    for (Statement statement : model.reach(List.of(model.body()))) {
      cancellation.poll();
      if (statement instanceof Statement.Parallel parallel
          && parallel.parts().stream().allMatch(arm -> has(model, arm, statements))) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(Model model, Statement arm, List<Location> statements) {
    return model.reach(List.of(arm)).stream().anyMatch(each -> statements.contains(each.place()));
  }
}
