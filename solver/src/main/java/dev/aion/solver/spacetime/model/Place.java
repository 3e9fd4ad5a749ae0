package dev.aion.solver.spacetime.model;

import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;

/**
 * Where a piece of an inlined process is reported.
 *
 * @param location the piece itself if it is in the model's entry, or else what leads to it from
 *     there
 * @param elsewhere an aside that names the piece's own file and line; empty in the entry
 */
public record Place(Location location, String elsewhere) {
  public boolean isHome() {
    return elsewhere.isEmpty();
  }

  /** The hint is for a quick fix, which can repair only the entry. */
  public Finding error(Diagnostics diagnostics, String code, String message, String hint) {
    return diagnostics.error(location, code, message + elsewhere).hint(isHome() ? hint : "");
  }
}
