package dev.aion.solver.qchr.interpreter;

import dev.aion.solver.Location;
import dev.aion.solver.qchr.analysis.Linker;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Library;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.prolog.Prolog;
import dev.aion.solver.qchr.prolog.StoredClause;
import dev.aion.solver.qchr.runtime.Procedure;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the names in interpreted goals stand for, and which goal is being run. */
public final class Linkage extends Prolog {
  final Linker linker;
  final boolean traced;
  private Location place;
  private final Map<String, Integer> entries;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Method> methods = new HashMap<>();

  /**
   * The names of a checked program.
   *
   * @param hostMethods the methods of its {@link HostState} that rules may call
   * @param entries the numbers by which the machine calls its compiled predicates
   */
  public Linkage(
      Handler handler,
      Collection<Method> hostMethods,
      Map<String, Integer> entries,
      boolean traced) {
    super(handler);
    linker = new Linker(handler.modules());
    this.entries = entries;
    this.traced = traced;
    for (Declaration declaration : handler.declarations()) {
      numbers.put(declaration.indicator(), numbers.size());
    }
    for (Method method : hostMethods) {
      method.setAccessible(true);
      methods.put(method.getName() + "/" + method.getParameterCount(), method);
    }
  }

  /** Where the goal that was last interpreted stands; empty before the first. */
  public Optional<Location> place() {
    return Optional.ofNullable(place);
  }

  Handler handler() {
    return handler;
  }

  /** Notes the goal that is being run, unless it is the library's. */
  void at(Location goal) {
    if (goal.line() > 0) {
      place = goal;
    }
  }

  boolean isConstraint(Term.Compound call) {
    return numbers.containsKey(call.indicator());
  }

  @Override
  protected boolean isTaken(String indicator) {
    return numbers.containsKey(indicator)
        || methods.containsKey(indicator)
        || Builtin.named(indicator).isPresent();
  }

  @Override
  protected Optional<Procedure> compiled(String indicator) {
    return Optional.ofNullable(entries.get(indicator))
        .map(number -> (machine, arguments, depth) -> machine.call(number, arguments, depth));
  }

  @Override
  protected Procedure link(String module, String name, int arity) {
    Values values = new Values(this);
    List<Term> variables = new ArrayList<>();
    for (int at = 0; at < arity; at++) {
      variables.add(new Term.Variable("V" + values.slot("V" + at), Library.NOWHERE));
    }
    Term.Compound goal =
        (Term.Compound)
            linker.goal(
                new Term.Compound(name, variables, Library.NOWHERE, Library.NOWHERE), module);
    return !isTaken(goal.indicator()) && goal.arguments().equals(variables)
        ? procedure(goal.indicator())
        : new Goals(this, values, false).sequence(List.of(goal))::run;
  }

  @Override
  protected StoredClause prepare(Clause clause, String module) {
    return new ClauseBody(this, clause, module).stored();
  }

  /** The position of the constraint's declaration. */
  int number(Term.Compound constraint) {
    return numbers.get(constraint.indicator());
  }

  Optional<Method> method(Term.Compound call) {
    return Optional.ofNullable(methods.isEmpty() ? null : methods.get(call.indicator()));
  }

  Optional<Method> function(Term.Compound call) {
    return method(call)
        .filter(method -> call.location().line() > 0 && method.getReturnType() != void.class);
  }
}
