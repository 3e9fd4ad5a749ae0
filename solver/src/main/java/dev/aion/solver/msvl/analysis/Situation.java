package dev.aion.solver.msvl.analysis;

import dev.aion.solver.msvl.model.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What is known about where a statement starts.
 *
 * @param branch the same for statements that run together or not at all
 * @param frames for each variable that a frame around the statement covers, where that started
 * @param repeated whether the statement starts again in later states
 */
record Situation(
    Moment moment, int branch, Past past, Map<Variable, Moment> frames, boolean repeated) {
  /** Whether {@code prev} has a state to look at. */
  enum Past {
    NONE,
    NONE_THE_FIRST_TIME,
    POSSIBLE
  }

  Situation at(Moment other, Past its) {
    return new Situation(other, branch, its, frames, repeated);
  }

  /** In a repeated statement, the branch may be one that is never taken in the first state. */
  Situation inBranch(int other) {
    return new Situation(moment, other, past == Past.NONE ? past : Past.POSSIBLE, frames, repeated);
  }

  Situation repeating() {
    return new Situation(moment, branch, past, frames, true);
  }

  Situation framing(List<Variable> variables) {
    if (variables.isEmpty()) {
      return this;
    }
    Map<Variable, Moment> more = new HashMap<>(frames);
    variables.forEach(variable -> more.putIfAbsent(variable, moment));
    return new Situation(moment, branch, past, more, repeated);
  }

  /** Whether a frame is sure to hold the variable here, or so many steps later. */
  boolean holds(Variable variable, int ahead) {
    Moment start = frames.get(variable);
    return start != null && moment.earliest() + ahead > start.earliest();
  }
}
