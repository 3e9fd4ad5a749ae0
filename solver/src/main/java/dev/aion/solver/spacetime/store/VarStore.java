package dev.aion.solver.spacetime.store;

import dev.aion.solver.spacetime.lattice.ES;
import dev.aion.solver.spacetime.lattice.LMax;
import dev.aion.solver.spacetime.lattice.LMin;
import dev.aion.solver.spacetime.lattice.Restorable;
import dev.aion.solver.spacetime.lattice.Truth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/**
 * The domains of a Choco model. Changes made through this class are recorded, so that any queue can
 * return to any node; those made to a variable directly survive only depth-first search.
 */
public final class VarStore implements Restorable<VarStore.State> {
  private final Model model;
  private final IntVar[] decisions;
  private final Trail trail;
  private ConstraintStore.Told received = ConstraintStore.Told.NOTHING;
  private Truth verdict;
  private IntVar objective;
  private boolean minimizing;

  /** A node's domains. */
  public static final class State {
    private final Trail.Segment segment;
    private final ConstraintStore.Told received;

    private State(Trail.Segment segment, ConstraintStore.Told received) {
      this.segment = segment;
      this.received = received;
    }
  }

  /** A store whose model is still empty. */
  public VarStore() {
    this(new Model());
  }

  /** A store that branches on all the model's integer variables. */
  public VarStore(Model model) {
    this(model, new IntVar[0]);
  }

  /** A store that branches on these variables first, and shows them in solutions. */
  public VarStore(IntVar[] decisions) {
    this(decisions.length == 0 ? new Model() : decisions[0].getModel(), decisions);
  }

  private VarStore(Model model, IntVar[] decisions) {
    this.model = model;
    this.decisions = decisions.clone();
    trail = new Trail(model);
    trail.save();
  }

  /** The model, to which variables and constraints may be added before the first propagation. */
  public Model model() {
    return model;
  }

  /**
   * The variables that are branched on first, without the constants that Choco makes for itself.
   */
  public List<IntVar> variables() {
    return decisions.length > 0
        ? List.of(decisions)
        : Stream.of(model.retrieveIntVars(true))
            .filter(each -> !each.getName().startsWith("cste -- "))
            .toList();
  }

  /** The model's variable of this name. */
  public IntVar variable(String name) {
    return Stream.of(model.retrieveIntVars(true))
        .filter(each -> each.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("The model has no variable " + name));
  }

  /** The best variable that is not fixed; ties go to the first. */
  public IntVar select(VariableOrder order) {
    IntVar chosen = order.among(decisions);
    if (chosen == null) {
      chosen = order.among(model.retrieveIntVars(true));
    }
    if (chosen == null) {
      throw new IllegalStateException("Every variable is fixed, so there is none to branch on");
    }
    return chosen;
  }

  /** Narrows the variable to the value. */
  public void assign(IntVar variable, int value) {
    trail.apply(new Change.Narrowing(variable, Change.Relation.EQUAL, value));
  }

  /** Takes the value from the variable. */
  public void exclude(IntVar variable, int value) {
    trail.apply(new Change.Narrowing(variable, Change.Relation.DIFFERENT, value));
  }

  /** Takes all greater values from the variable. */
  public void atMost(IntVar variable, int value) {
    trail.apply(new Change.Narrowing(variable, Change.Relation.AT_MOST, value));
  }

  /** Takes the value and all below it from the variable. */
  public void greater(IntVar variable, int value) {
    trail.apply(new Change.Narrowing(variable, Change.Relation.GREATER, value));
  }

  /** Makes the variable the objective, and keeps it strictly below the best value so far. */
  public void improve(IntVar variable, LMin best) {
    objective = variable;
    minimizing = true;
    if (variable.getUB() >= best.value()) {
      atMost(variable, Math.max(best.value(), variable.getLB()) - 1);
    }
  }

  /** Makes the variable the objective, and keeps it strictly above the best value so far. */
  public void improve(IntVar variable, LMax best) {
    objective = variable;
    minimizing = false;
    if (variable.getLB() <= best.value()) {
      greater(variable, best.value());
    }
  }

  void receive(ConstraintStore.Told constraints) {
    constraints.postSince(received, trail);
    received = constraints;
  }

  /** False on a contradiction, true once every variable has a value that fits, or else unknown. */
  public ES propagate() {
    trail.settle();
    if (trail.hasFailed()) {
      verdict = Truth.FALSE;
    } else {
      verdict =
          VariableOrder.INPUT_ORDER.among(decisions) != null || hasOpenVariable()
              ? Truth.UNKNOWN
              : Truth.TRUE;
    }
    return new ES(verdict);
  }

  private boolean hasOpenVariable() {
    for (int at = 0; at < model.getNbVars(); at++) {
      if (!model.getVar(at).isInstantiated()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Compares domains by position: true if all lie within the other's, false if all enclose them.
   */
  public Truth entails(VarStore other) {
    return isWithin(other) ? Truth.TRUE : other.isWithin(this) ? Truth.FALSE : Truth.UNKNOWN;
  }

  private boolean isWithin(VarStore other) {
    List<IntVar> own = variables();
    List<IntVar> others = other.variables();
    return trail.hasFailed()
        || !other.trail.hasFailed()
            && own.size() >= others.size()
            && IntStream.range(0, others.size())
                .allMatch(at -> own.get(at).stream().allMatch(others.get(at)::contains));
  }

  /** What the last propagation found; each answer is given once. */
  public Optional<Truth> takeVerdict() {
    Optional<Truth> taken = Optional.ofNullable(verdict);
    verdict = null;
    return taken;
  }

  /** The variable that was last {@linkplain #improve improved}. */
  public Optional<IntVar> objective() {
    return Optional.ofNullable(objective);
  }

  /** Whether a smaller value of the {@linkplain #objective objective} is better. */
  public boolean isMinimizing() {
    return minimizing;
  }

  @Override
  public State save() {
    return new State(trail.save(), received);
  }

  @Override
  public void restore(State state) {
    trail.restore(state.segment);
    received = state.received;
  }

  @Override
  public String toString() {
    return variables().stream().map(IntVar::toString).collect(Collectors.joining(", "));
  }
}
