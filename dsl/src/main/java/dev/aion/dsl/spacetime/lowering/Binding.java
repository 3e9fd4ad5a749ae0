package dev.aion.dsl.spacetime.lowering;

import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.solver.spacetime.model.Variable;
import java.util.Map;

/** What a name stands for in one inlined copy of a process. */
sealed interface Binding {
  record Value(Variable variable) implements Binding {}

  record Instance(Variable object, Map<Symbol, Binding> fields) implements Binding {}

  /** A process with its arguments, and the frame in which it was named. */
  record Closure(Process process, Instance instance, Map<Symbol, Binding> arguments, Frame origin)
      implements Binding {}
}
