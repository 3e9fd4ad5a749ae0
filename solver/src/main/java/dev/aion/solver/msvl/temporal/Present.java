package dev.aion.solver.msvl.temporal;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Choices;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;
import java.util.List;

/**
 * Takes what a state's reduction says about values: the present and mixture components. One
 * implementation writes them down, for the semi-normal form; the other solves them.
 */
public interface Present {
  /** A guard's answer. */
  enum Truth {
    YES,
    NO,
    NOT_YET
  }

  /** Starts a state. */
  void begin(Choices choices);

  /** One of so many alternatives that the program leaves open. */
  default int choose(Choices choices, int count) {
    return choices.pick(count);
  }

  /** The state being built. */
  State state();

  /** Whether the guard holds. */
  Truth test(Term guard, Context context);

  /** A term that has, in the next state, the value that this one has now. A guard has read it. */
  Term recall(Term term, Context context, Location place);

  /** Takes an assignment of either kind, a constraint or an output. */
  void post(Statement statement, Context context);

  /** Takes an {@code lbf}. */
  void keep(List<Variable> variables, Scope scope, State previous, Location place);

  /** Takes the value that {@code :=} computed in the state before. */
  void store(Future.Store store);

  /** Tries again what was waiting for values; true if anything could be done. */
  boolean retry();

  /**
   * When all is stuck, makes more values final; false if there are none to settle.
   *
   * @param unfinished whether statements may yet start in this state once a length is chosen
   */
  boolean settle(boolean unfinished);

  /** Completes the state. */
  void finish();
}
