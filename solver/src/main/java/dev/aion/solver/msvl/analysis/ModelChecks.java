package dev.aion.solver.msvl.analysis;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.msvl.model.Model;
import java.util.Map;

/** Finds what cannot work in a model, without running it. */
public final class ModelChecks {
  private ModelChecks() {}

  /** Reports to the diagnostics, and returns how many steps the statement at each place takes. */
  public static Map<Location, Extent> run(
      Model model, Diagnostics diagnostics, Cancellation cancellation) {
    Timeline timeline = new Timeline(model, diagnostics, cancellation);
    new ValueFlow(timeline, diagnostics).check();
    new Clashes(timeline, diagnostics).check();
    new Solvability(timeline, diagnostics).check();
    return timeline.extents();
  }
}
