package dev.aion.solver.spacetime.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.nary.cnf.SatConstraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.view.IView;

/**
 * The variables and constraints that the nodes of the present path have added to a model. Choco
 * keeps both when it backtracks, so they are taken out here.
 */
final class Additions {
  private final Model model;
  private final PropagationEngine engine;

  /** How to take back each addition, oldest first. */
  private final List<Runnable> removals = new ArrayList<>();

  private final List<Propagator<?>> waiting = new ArrayList<>();
  private final Set<ConstraintStore.Told> received = new HashSet<>();
  private int knownVariables;
  private int knownConstraints;
  private int variablesAtStart;

  /** Propagators with lower ids were made before the last recomputation. */
  private int recomputedAt;

  /** A point to retreat to. */
  record Mark(int count, List<Propagator<?>> waiting) {}

  Additions(Model model) {
    this.model = model;
    engine = model.getSolver().getEngine();
    look();
  }

  private void look() {
    knownVariables = model.getNbVars();
    knownConstraints = model.getNbCstrs();
  }

  /** Notes that the first propagation of this path begins. */
  void start() {
    variablesAtStart = model.getNbVars();
  }

  /** The number of variables at the first propagation, or before it, now. */
  int variablesAtStart() {
    return engine.isInitialized() ? variablesAtStart : model.getNbVars();
  }

  /** Notes that nodes are about to be recomputed. */
  void recompute() {
    recomputedAt = model.nextId();
  }

  boolean hasGrown() {
    return model.getNbVars() != knownVariables || model.getNbCstrs() != knownConstraints;
  }

  /** Takes over what Java has added since the last look. */
  Change.Growth adopt() {
    Change.Growth growth =
        new Change.Growth(
            IntStream.range(knownVariables, model.getNbVars()).mapToObj(model::getVar).toList(),
            knownConstraints >= model.getNbCstrs()
                ? List.of()
                : Arrays.stream(model.getCstrs()).skip(knownConstraints).toList());
    growth.variables().forEach(each -> removals.add(() -> remove(each)));
    growth.constraints().forEach(this::posted);
    look();
    return growth;
  }

  /** Adds again what was once adopted. */
  void regrow(Change.Growth growth) {
    growth.variables().forEach(model::associates);
    growth.constraints().forEach(model::post);
    adopt();
  }

  boolean has(ConstraintStore.Told told) {
    return received.contains(told);
  }

  void receive(ConstraintStore.Told told, Constraint constraint) {
    received.add(told);
    removals.add(() -> received.remove(told));
    post(constraint);
  }

  void post(Constraint constraint) {
    if (!isPosted(constraint)) {
      model.post(constraint);
      posted(constraint);
      look();
    }
  }

  /** Choco's own status of a constraint may be that of its opposite. */
  private static boolean isPosted(Constraint constraint) {
    return constraint.getCidxInModel() >= 0;
  }

  /**
   * Choco would queue a new constraint's propagators, and after a failure run the rest of that
   * queue in another node. So they are kept from its queue, and wait here.
   */
  private void posted(Constraint constraint) {
    removals.add(() -> remove(constraint));
    for (Propagator<?> each : constraint.getPropagators()) {
      for (Variable variable : each.getVars()) {
        requirePresent(variable);
      }
      if (engine.isInitialized()) {
        engine.dynamicDeletion(each);
        waiting.add(each);
      }
    }
    if (constraint instanceof SatConstraint && engine.isInitialized()) {
      throw new IllegalStateException(
          "Clauses cannot be taken back, so add them before the first propagation");
    }
  }

  private void requirePresent(Variable variable) {
    if (variable instanceof IView<?> view) {
      Arrays.stream(view.getVariables()).forEach(this::requirePresent);
    } else if (!variable.isAConstant() && !isPresent(variable)) {
      throw new IllegalArgumentException(
          "The variable "
              + variable.getName()
              + " belongs to another node or model. Make the constraint where it is told,"
              + " or tell a relation");
    }
  }

  /** A model keeps its variables in the order of their ids. */
  private boolean isPresent(Variable variable) {
    int low = 0;
    for (int high = model.getNbVars() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (model.getVar(middle).getId() < variable.getId()) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < model.getNbVars() && model.getVar(low) == variable;
  }

  /** Runs the new propagators. No event may be pending, or they would take it in twice. */
  void activate() throws ContradictionException {
    if (!waiting.isEmpty()) {
      if (waiting.stream().anyMatch(each -> each.getId() < recomputedAt)) {
        forgetRemovedValues();
      }
      for (Propagator<?> each : waiting) {
        engine.execute(each, false);
      }
      waiting.clear();
      engine.propagate();
    }
  }

  /** Choco's {@code regular} would hear of values that were gone before it was made, and crash. */
  private void forgetRemovedValues() {
    model.getEnvironment().worldPush();
    model.getEnvironment().worldPop();
  }

  Mark mark() {
    return new Mark(removals.size(), waiting.isEmpty() ? List.of() : List.copyOf(waiting));
  }

  void retreat(Mark mark) {
    while (removals.size() > mark.count) {
      removals.remove(removals.size() - 1).run();
    }
    waiting.clear();
    waiting.addAll(mark.waiting);
    look();
  }

  private void remove(Constraint constraint) {
    if (constraint instanceof SatConstraint) {
      model.removeMinisat();
    } else if (isPosted(constraint)) {
      model.unpost(constraint);
    }
  }

  private void remove(Variable variable) {
    if (isPresent(variable)) {
      model.unassociates(variable);
    }
  }
}
