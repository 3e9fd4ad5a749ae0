package dev.aion.solver.oz.store;

import dev.aion.solver.Location;

/**
 * Where a statement stands.
 *
 * @param text its first words
 * @param library whether it is in the prelude, where the user's own call is the better place to
 *     cite
 */
public record Site(Location location, String text, boolean library) {
  public Site seenFrom(Object[] frame) {
    return library && frame[0] != null ? (Site) frame[0] : this;
  }
}
