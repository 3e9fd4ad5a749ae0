package dev.aion.solver.qchr.interpreter;

import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Term;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What the names in interpreted goals stand for, and which goal is being run. */
public final class Linkage {
  final Handler handler;
  final boolean traced;
  Location place;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Method> methods = new HashMap<>();

  /**
   * The names of a checked program.
   *
   * @param hostMethods the methods of its {@link HostState} that rules may call
   */
  public Linkage(Handler handler, Collection<Method> hostMethods, boolean traced) {
    this.handler = handler;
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

  /** The position of the constraint's declaration. */
  int number(Term.Compound constraint) {
    return numbers.get(constraint.indicator());
  }

  Optional<Method> method(Term.Compound call) {
    return Optional.ofNullable(methods.isEmpty() ? null : methods.get(call.indicator()));
  }

  Optional<Method> function(Term.Compound call) {
    return method(call).filter(method -> method.getReturnType() != void.class);
  }
}
