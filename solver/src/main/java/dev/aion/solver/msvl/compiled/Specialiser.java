package dev.aion.solver.msvl.compiled;

import dev.aion.solver.Location;
import dev.aion.solver.msvl.compiled.SymbolicCells.Kept;
import dev.aion.solver.msvl.configuration.Shape;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Property;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Choices;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Scope;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.temporal.Context;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.temporal.Present;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows the reducer down one path of a shape, and writes code where the real {@link Present}
 * would compute. Each guard is a choice, so advancing the choices gives all the paths.
 *
 * <p>Guards are answered one at a time, once all else has started, so that as many assignments as
 * possible are known by then.
 */
final class Specialiser implements Present {
  private final Region region;
  private final Machine machine;
  private final Shape shape;
  private final Path path;
  private final SymbolicCells cells;
  private final boolean inOrder;
  private final List<Runnable> last = new ArrayList<>();

  /** The index and the value of each store that this state computes. */
  private final Map<Future.Store, List<Code>> computed = new IdentityHashMap<>();

  private Choices choices;
  private boolean guardWaits;
  private boolean guardIsDue;

  Specialiser(Region region, Machine machine, Shape shape, Path path) {
    this.region = region;
    this.machine = machine;
    this.shape = shape;
    this.path = path;
    inOrder = machine.model.overwrites();
    cells = new SymbolicCells(shape, path, inOrder);
  }

  private Expressions in(Context context) {
    return new Expressions(cells, region, context.scope(), context.previous() != null);
  }

  @Override
  public void begin(Choices made) {
    choices = made;
  }

  @Override
  public int choose(Choices made, int count) {
    int taken = made.pick(count);
    path.declined |= !region.chooses;
    path.branch(Code.of(Code.Kind.CHOICE, count), count, taken);
    return taken;
  }

  /** Only a projection asks, to remember it. */
  @Override
  public State state() {
    throw new TooComplex();
  }

  @Override
  public Truth test(Term guard, Context context) {
    if (!inOrder && !(guard instanceof Term.Constant)) {
      if (!guardIsDue) {
        guardWaits = true;
        return Truth.NOT_YET;
      }
      guardIsDue = false;
    }
    Code truth = in(context).truth(guard);
    int taken = truth.isNumber() ? (int) truth.number() : choices.pick(2);
    if (!truth.isNumber()) {
      path.branch(truth, 2, taken);
    }
    return taken == 1 ? Truth.YES : Truth.NO;
  }

  @Override
  public boolean retry() {
    guardIsDue = guardWaits;
    guardWaits = false;
    return guardIsDue;
  }

  @Override
  public Term recall(Term term, Context context, Location place) {
    path.declined = true;
    return Term.of(0);
  }

  @Override
  public void post(Statement statement, Context context) {
    if (statement instanceof Statement.Assign assign) {
      assign(assign, context);
    } else if (statement instanceof Statement.Update update) {
      update(update, context);
    } else if (statement instanceof Statement.Constraint constraint && !constraint.mixed()) {
      atLast(() -> path.require(in(context).truth(constraint.condition()), Stepper.FAILED));
    } else {
      path.declined = true;
    }
  }

  private void atLast(Runnable work) {
    if (inOrder) {
      work.run();
    } else {
      last.add(work);
    }
  }

  private void assign(Statement.Assign assign, Context context) {
    path.declined |= assign.goal() != Statement.Goal.ANY;
    Storage storage = context.scope().storage(assign.target().variable());
    cells.postpone(
        storage,
        () ->
            cells.write(
                storage, in(context).index(assign.target()), in(context).storable(assign.value())));
    if (inOrder) {
      cells.flush();
    }
  }

  private void update(Statement.Update update, Context context) {
    Term.Read target = update.target();
    int index = target.isFixed() ? (int) in(context).index(target).number() : 0;
    Future.Store store =
        new Future.Store(
            context.scope().storage(target.variable()), index, target.isFixed(), 0, update.place());
    context.interval().add(store);
    atLast(
        () ->
            computed.put(
                store,
                List.of(
                    path.hold(in(context).index(target)),
                    path.hold(in(context).storable(update.value())))));
  }

  @Override
  public void keep(List<Variable> variables, Scope scope, State previous, Location place) {
    Kept kept =
        previous == null ? Kept.NOTHING : previous == State.ZEROS ? Kept.ZERO : Kept.PREVIOUS;
    variables.forEach(variable -> cells.keep(scope.storage(variable), kept));
  }

  @Override
  public void store(Future.Store store) {
    int register = shape.register(store);
    Code index =
        store.fixed()
            ? Code.number(store.index())
            : Code.of(Code.Kind.LOAD, register + 1, Code.ZERO);
    cells.write(store.storage(), index, Code.of(Code.Kind.LOAD, register, Code.ZERO));
  }

  @Override
  public boolean settle(boolean unfinished) {
    return false;
  }

  @Override
  public void finish() {
    cells.steering = false;
    cells.flush();
    last.forEach(Runnable::run);
  }

  /** Ends the path with the commands that leave the memory as the next shape has it. */
  void commit(Shape next) {
    Code truths = Code.ZERO;
    for (Property.Condition condition :
        machine.callDepth == 0 ? machine.model.conditions() : List.<Property.Condition>of()) {
      Code holds = new Expressions(cells, region, machine.scope, false).truth(condition.test());
      truths =
          Code.binary(
              Operator.PLUS,
              truths,
              Code.cases(holds, Code.number(1L << condition.bit()), Code.ZERO));
    }
    if (region.chooses || !machine.model.properties().isEmpty()) {
      path.emit(Code.of(Code.Kind.LABEL, region.chooses ? machine.delays(choices) : 0, truths));
    }
    List<Code> commands = cells.commit(next);
    for (Future.Store store : next.stores()) {
      commands.add(
          Code.of(Code.Kind.PUT, next.register(store), Code.ZERO, computed.get(store).get(1)));
      if (!store.fixed()) {
        commands.add(
            Code.of(
                Code.Kind.PUT, next.register(store) + 1, Code.ZERO, computed.get(store).get(0)));
      }
    }
    commands.forEach(path::emit);
  }
}
