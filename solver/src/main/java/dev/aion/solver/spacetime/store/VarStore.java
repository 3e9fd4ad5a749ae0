package dev.aion.solver.spacetime.store;

import dev.aion.solver.spacetime.lattice.ES;
import dev.aion.solver.spacetime.lattice.LMax;
import dev.aion.solver.spacetime.lattice.LMin;
import dev.aion.solver.spacetime.lattice.Restorable;
import dev.aion.solver.spacetime.lattice.Truth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;

/**
 * The domains of a Choco model. Changes made through this class are recorded, so that any queue can
 * return to any node; those made to a variable directly survive only depth-first search.
 */
public final class VarStore implements Restorable<VarStore.State> {
  private final Model model;
  private final IntVar[] decisions;
  private final Trail trail;
  private final int given;
  private Truth verdict;
  private IntVar objective;
  private boolean minimizing;

  /** A node's domains. */
  public static final class State {
    private final Trail.Segment segment;

    private State(Trail.Segment segment) {
      this.segment = segment;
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
    given = model.getNbVars();
    trail = new Trail(model);
    trail.save();
  }

  /** The model. Variables and constraints that are added to it belong to the present node. */
  public Model model() {
    return model;
  }

  /**
   * The variables that are branched on first, without the constants that Choco makes for itself.
   */
  public List<IntVar> variables() {
    return decisions.length > 0
        ? List.of(decisions)
        : IntStream.range(0, own())
            .mapToObj(model::getVar)
            .filter(IntVar.class::isInstance)
            .map(IntVar.class::cast)
            .filter(each -> !each.getName().startsWith("cste -- "))
            .toList();
  }

  /** How many of the model's variables are the problem's. Those after them are helpers. */
  private int own() {
    return decisions.length > 0 ? given : trail.additions.variablesAtStart();
  }

  /** A helper needs no value unless a constraint of this node is about it. */
  private boolean isOpen(int position) {
    Variable variable = model.getVar(position);
    return !variable.isInstantiated() && (position < own() || isConstrained(variable));
  }

  private static boolean isConstrained(Variable variable) {
    return variable.getNbProps() > 0
        || IntStream.range(0, variable.getNbViews())
            .anyMatch(at -> isConstrained(variable.getView(at)));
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
      chosen = order.among(openIntegers());
    }
    if (chosen == null) {
      throw new IllegalStateException("Every variable is fixed, so there is none to branch on");
    }
    return chosen;
  }

  private IntVar[] openIntegers() {
    IntVar[] open = new IntVar[model.getNbVars()];
    int count = 0;
    for (int at = 0; at < open.length; at++) {
      if (isOpen(at) && model.getVar(at) instanceof IntVar integer) {
        open[count++] = integer;
      }
    }
    return Arrays.copyOf(open, count);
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
    if (!trail.additions.has(constraints)) {
      trail.settle();
      constraints.postTo(trail);
    }
  }

  /** False on a contradiction, true once every variable has a value that fits, or else unknown. */
  public ES propagate() {
    trail.settle();
    boolean fixed =
        !trail.hasFailed()
            && VariableOrder.INPUT_ORDER.among(decisions) == null
            && !hasOpenVariable();
    // Some of Choco's propagators let values through that their constraint forbids.
    if (fixed && !model.getSettings().checkModel(model.getSolver())) {
      trail.apply(new Change.Rejection());
    }
    verdict = trail.hasFailed() ? Truth.FALSE : fixed ? Truth.TRUE : Truth.UNKNOWN;
    return new ES(verdict);
  }

  private boolean hasOpenVariable() {
    for (int at = 0; at < model.getNbVars(); at++) {
      if (isOpen(at)) {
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
    return new State(trail.save());
  }

  @Override
  public void restore(State state) {
    trail.restore(state.segment);
  }

  @Override
  public String toString() {
    return variables().stream().map(IntVar::toString).collect(Collectors.joining(", "));
  }
}
