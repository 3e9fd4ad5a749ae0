package dev.aion.solver.msvl.reduction;

import dev.aion.solver.Location;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** The statements of a state cannot hold together, given the choices that were made. */
public final class Conflict extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Supplier<String> reason;
  private final transient Supplier<List<Location>> places;

  /** Most conflicts are never shown, so the explanation is worked out on demand. */
  public Conflict(Supplier<String> reason, Supplier<List<Location>> places) {
    super(null, null, false, false);
    this.reason = reason;
    this.places = places;
  }

  public Conflict(Supplier<String> reason, Location... places) {
    this(reason, () -> Arrays.asList(places));
  }

  public Failure explain(long state) {
    return new Failure(
        state,
        reason.get(),
        places.get().stream()
            .distinct()
            .sorted(Comparator.comparingInt(Location::line).thenComparingInt(Location::column))
            .toList());
  }
}
