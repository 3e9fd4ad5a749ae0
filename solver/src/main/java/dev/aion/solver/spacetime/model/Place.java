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
 * @param origin the piece itself, in whatever file
 */
public record Place(Location location, String elsewhere, Location origin) {
  public boolean isHome() {
    return elsewhere.isEmpty();
  }

  /** The hint is for a quick fix, which can repair only the entry. */
  public Finding error(Diagnostics diagnostics, String code, String message, String hint) {
    Finding finding = diagnostics.error(location, code, message + elsewhere);
    return isHome() ? finding.hint(hint) : finding.related(origin, "The problem is here");
  }
}
