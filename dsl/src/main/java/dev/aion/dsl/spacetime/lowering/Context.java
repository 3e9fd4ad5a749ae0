package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.spacetime.model.Code;
import dev.aion.solver.spacetime.model.Memory;
import dev.aion.solver.spacetime.model.Term;
import dev.aion.solver.spacetime.model.TooComplex;
import dev.aion.solver.spacetime.model.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What the lowering of one process shares. */
public final class Context {
  private static final int MOST_TERMS = 250_000;

  final Diagnostics diagnostics;
  private final Map<Parameter, Integer> parameters;
  private final Cancellation cancellation;
  private final Map<Type, String> types = new HashMap<>();
  private int terms;
  private int variables;

  /** The id of the first variable of the {@code space} body being lowered; negative outside one. */
  private int firstOfSpace = -1;

  /** The parameters are those whose defaults are replaced. */
  public Context(
      Map<Parameter, Integer> parameters, Diagnostics diagnostics, Cancellation cancellation) {
    this.parameters = parameters;
    this.diagnostics = diagnostics;
    this.cancellation = cancellation;
  }

  public int value(Parameter parameter) {
    return parameters.getOrDefault(parameter, Types.number(parameter.getValue()).orElse(0));
  }

  /**
   * The type as Java. A user's class may hide one of the library's, which the library still means.
   */
  public String type(Type type) {
    return types.computeIfAbsent(
        type,
        unused ->
            Fragments.type(
                Members.text(type), Links.target(type).filter(Links::isLibrary).isPresent()));
  }

  void count() {
    cancellation.poll();
    if (++terms > MOST_TERMS) {
      throw new TooComplex("with every `run` written out, it has more than 250,000 statements");
    }
  }

  Variable variable(String name, String type, Memory memory, Code initial) {
    count();

    return new Variable(variables++, name, type, memory, initial);
  }

  boolean isInSpace() {
    return firstOfSpace >= 0;
  }

  /** Whether a {@code space} body is being lowered, and the variable is not its own. */
  boolean isOutsideSpace(Variable variable) {
    return variable.id() < firstOfSpace;
  }

  Term inSpace(Supplier<Term> body) {
    int before = firstOfSpace;
    firstOfSpace = variables;
    Term term = body.get();
    firstOfSpace = before;
    return term;
  }
}
