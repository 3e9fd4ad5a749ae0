package dev.aion.solver.msvl.model;

import java.util.List;

/**
 * A function of a program. Arrays and the result are passed by reference. Every other argument is a
 * new variable, which is framed for as long as the call lasts.
 */
public record Procedure(String name, List<Variable> arguments, Statement body) {
  /** The name of the argument that takes the result; it comes last. */
  public static final String RESULT = "RValue";

  /** Whether the argument stands for the caller's own variable. */
  public static boolean isShared(Variable argument) {
    return !argument.sizes().isEmpty() || argument.name().equals(RESULT);
  }
}
