package dev.aion.solver.msvl.verification;

import dev.aion.solver.msvl.model.Property;
import dev.aion.solver.msvl.reduction.Sequence;
import java.util.Optional;

/**
 * What is known of one property.
 *
 * @param holds empty while that is open, and if there is no model
 */
public record Judgement(
    Property property, Optional<Boolean> holds, Optional<Counterexample> counterexample) {
  /**
   * A model that breaks a property.
   *
   * @param stem how many states come before the loop; of a finite model, all
   * @param shortest whether it is certain that no other reaches its end or closes its loop sooner
   */
  public record Counterexample(Sequence states, long stem, boolean shortest) {
    /** Whether the states after the stem repeat for ever. */
    public boolean loops() {
      return stem < states.stateCount();
    }
  }

  public static Judgement open(Property property) {
    return new Judgement(property, Optional.empty(), Optional.empty());
  }

  /** A property holds unless there is a counterexample. */
  public static Judgement of(Property property, Optional<Counterexample> counterexample) {
    return new Judgement(property, Optional.of(counterexample.isEmpty()), counterexample);
  }

  /** The same with only so many cells of its counterexample. */
  public Judgement abridged(int cells) {
    return new Judgement(
        property,
        holds,
        counterexample.map(
            run -> new Counterexample(run.states.abridged(cells), run.stem, run.shortest)));
  }
}
