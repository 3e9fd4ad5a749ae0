package dev.aion.dsl.spacetime.lowering;

import java.util.Map;
import dev.aion.dsl.spacetime.flat.Variable;
/** What a name stands for in one inlined copy of a process. */
sealed interface Binding {
  record Value(Variable variable) implements Binding {}

  record Instance(Variable object, Map<Symbol, Binding> fields) implements Binding {}

  /** A process as an argument, and the frame in which it was named. */
  record Closure(Process process, Instance instance, Frame origin) implements Binding {}
}
