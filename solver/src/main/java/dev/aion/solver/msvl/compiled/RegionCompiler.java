package dev.aion.solver.msvl.compiled;

import dev.aion.solver.Cancellation;
import java.util.function.Supplier;

/** Turns a region into code that runs. The solver has none of its own. */
public interface RegionCompiler {
  /** Leaves every state to the reducer. */
  RegionCompiler NONE =
      new RegionCompiler() {
        @Override
        public Supplier<Stepper> compile(Region region, boolean judged, Cancellation cancellation) {
          throw new IllegalStateException("No run is long enough for this compiler");
        }

        @Override
        public long patience() {
          return Long.MAX_VALUE;
        }
      };

  /**
   * Compiles the region.
   *
   * @param judged whether a monitor follows the states
   */
  Supplier<Stepper> compile(Region region, boolean judged, Cancellation cancellation);

  /** How much reducing is worth one compilation, in small states. */
  long patience();
}
