package dev.aion.solver.qchr.model;

import dev.aion.solver.Location;
import java.util.List;

/** A declared constraint, by its linked name and by the label that the store shows. */
public record Declaration(String name, String label, List<Argument> arguments, Location location) {
  /** What is promised of an argument when the constraint is called. */
  public enum Mode {
    GROUND,
    FREE,
    ANY
  }

  /**
   * An argument's mode and type.
   *
   * @param integer whether it is a ground integer, which a call gives as an expression
   */
  public record Argument(Mode mode, Term type, boolean integer) {}

  public Declaration {
    arguments = List.copyOf(arguments);
  }

  /** The name and the arity, as in {@code gcd/1}. */
  public String indicator() {
    return name + "/" + arguments.size();
  }

  /** Whether no binding can ever wake it. */
  public boolean isGround() {
    return arguments.stream().allMatch(argument -> argument.mode == Mode.GROUND);
  }

  /** How a message names an argument, counted from 0. */
  public String describe(int argument) {
    return "Argument " + (argument + 1) + " of " + indicator();
  }
}
