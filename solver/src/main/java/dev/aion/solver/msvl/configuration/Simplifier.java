package dev.aion.solver.msvl.configuration;

import dev.aion.solver.msvl.model.Procedure;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.temporal.Rewriter;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Rewrites a future to one with the same models that says less about how it was reached.
 *
 * <p>A store to a framed variable that nothing else assigns is <em>absorbed</em>: its value goes
 * into the previous state, from which the frame takes it. What is then over is dropped, as are
 * repeated frames, and those of locals that nothing can name any more.
 */
final class Simplifier extends Rewriter {
  private final Machine machine;
  private final Set<Storage> absorbing = new HashSet<>();
  private final Set<Storage> needed;
  private final Future end;

  Simplifier(Shape shape, Machine machine) {
    this.machine = machine;
    end =
        new Future.Run(
            new Statement.Length(Term.of(0), machine.model.body().place()), machine.scope);
    Set<Variable> assigned = new HashSet<>();
    for (Statement statement : shape.statements()) {
      if (statement instanceof Statement.Assign assign) {
        assigned.add(assign.target().variable());
      }
    }
    // An argument that is passed by reference may stand for any variable.
    if (!machine.looksBack && assigned.stream().noneMatch(Simplifier::isReference)) {
      absorbing.addAll(shape.parts.framed);
      absorbing.removeIf(storage -> assigned.contains(storage.variable));
    }
    needed = new HashSet<>(machine.model.watchesLocals() ? shape.parts.locals : shape.parts.named);
  }

  private static boolean isReference(Variable variable) {
    return variable.local() && (variable.cells() == 0 || variable.name().equals(Procedure.RESULT));
  }

  boolean absorbs(Future.Store store) {
    return absorbing.contains(store.storage());
  }

  @Override
  public Future store(Future.Store store) {
    return absorbs(store) ? end : store;
  }

  @Override
  public Future run(Future.Run run) {
    return run.body() instanceof Statement.Length length && length.steps().equals(Term.of(0))
        ? end
        : run;
  }

  @Override
  public Future framed(Future.Framed framed) {
    return storages(framed).stream().anyMatch(each -> each.offset >= 0 || needed.contains(each))
        ? framed
        : Future.ANY;
  }

  private static List<Storage> storages(Future.Framed framed) {
    return framed.frame().framed().stream().map(framed.scope()::storage).toList();
  }

  @Override
  public Future both(Future.Both both) {
    Set<Object> seen = new HashSet<>();
    Future all = Future.ANY;
    for (Future conjunct : both.conjuncts()) {
      Future simple = conjunct.accept(this);
      boolean repeated =
          simple instanceof Future.Framed framed
              ? !seen.add(storages(framed))
              : simple == end && !seen.add(end);
      if (!repeated && simple != Future.ANY) {
        all = all == Future.ANY ? simple : new Future.Both(all, simple);
      }
    }
    return all;
  }

  @Override
  public Future then(Future.Then then) {
    Future first = then.first().accept(this);
    return first == end && !machine.looksBack
        ? run(new Future.Run(then.rest(), then.scope()))
        : new Future.Then(first, then.rest(), then.scope());
  }

  @Override
  public Future beside(Future.Beside beside) {
    Future left = beside.left().accept(this);
    Future right = beside.right().accept(this);
    return left == end ? right : right == end ? left : new Future.Beside(left, right);
  }
}
