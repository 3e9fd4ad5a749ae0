package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.spacetime.lattice.Truth;
import dev.aion.solver.spacetime.store.ConstraintStore;
import dev.aion.solver.spacetime.store.VarStore;
import java.util.List;
import org.chocosolver.solver.Cause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;

/** Uses of the stores that {@link RandomTellsTest} does not draw. */
class StoresTest {
  private final VarStore domains = new VarStore();
  private final VarStore.State empty = domains.save();
  private final Model model = domains.model();
  private final IntVar x = model.intVar("x", 1, 4);
  private final IntVar y = model.intVar("y", 1, 4);
  private final ConstraintStore constraints = new ConstraintStore();

  private Truth propagate() {
    return constraints.propagate(domains).truth();
  }

  private VarStore.State root() {
    assertEquals(Truth.UNKNOWN, propagate());
    return domains.save();
  }

  @Test
  void aRelationThatIsNeverTakenBackHoldsInEveryLaterNode() {
    VarStore.State root = root();
    domains.assign(x, 4);
    constraints.join(x.mul(y).le(3));
    assertEquals(Truth.FALSE, propagate());
    domains.restore(root);
    domains.assign(x, 2);
    assertEquals(Truth.TRUE, propagate());
    assertEquals("x = 2, y = 1", domains.toString());
  }

  @Test
  void twoStoresPostEachTellOnce() {
    ConstraintStore other = new ConstraintStore();
    constraints.join(x.mul(y).ge(2));
    other.join(x.dist(y).le(2));
    propagate();
    other.propagate(domains);
    int posted = model.getNbCstrs();
    propagate();
    other.propagate(domains);
    assertEquals(posted, model.getNbCstrs());
  }

  @Test
  void aConstraintContradictsItsOpposite() {
    Constraint less = model.arithm(x, "<", y);
    constraints.join(less);
    constraints.join(less.getOpposite());
    assertEquals(Truth.FALSE, propagate());
  }

  @Test
  void aHelperOfAnotherNodeIsRefused() {
    VarStore.State root = root();
    constraints.join(model.max(model.intVar("most", 1, 3), x, y));
    domains.restore(root);
    String message = assertThrows(IllegalArgumentException.class, this::propagate).getMessage();
    assertTrue(message.contains("most belongs to another node"), message);
  }

  @Test
  void clausesCannotStartDuringTheSearch() {
    root();
    model.getMinisat();
    assertThrows(IllegalStateException.class, this::propagate);
  }

  @Test
  void aModelThatIsBuiltInANodeComesBackWithIt() {
    model.arithm(x, ">", y, "+", 2).post();
    VarStore.State built = domains.save();
    assertEquals(Truth.TRUE, propagate());
    domains.restore(empty);
    assertEquals(List.of(), domains.variables());
    domains.restore(built);
    assertEquals(Truth.TRUE, propagate());
    assertEquals("x = 4, y = 1", domains.toString());
  }

  @Test
  void whatJavaNarrowsDirectlyHoldsInTheChildrenAndNoFurther() throws ContradictionException {
    VarStore.State root = root();
    x.instantiateTo(2, Cause.Null);
    propagate();
    x.mul(y).le(6).post();
    VarStore.State parent = domains.save();
    for (int child = 0; child < 2; child++) {
      domains.restore(parent);
      propagate();
      assertEquals("x = 2, y = {1..3}", domains.toString());
    }
    domains.restore(root);
    assertEquals("x = {1..4}, y = {1..4}", domains.toString());
  }
}
