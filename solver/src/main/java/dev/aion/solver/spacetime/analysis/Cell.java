package dev.aion.solver.spacetime.analysis;

import dev.aion.solver.Location;
import dev.aion.solver.spacetime.model.Variable;

/**
 * One incarnation of a variable, and so one Java field. A loop can leave a scope and enter it again
 * in one instant, and the two visits must not share anything.
 *
 * @param holder the object that has the field, as one class holds only so many; 0 is the process
 */
public record Cell(int holder, String name, Variable variable) {
  /** The name of the field that refers to a holder. */
  public static String holderName(int holder) {
    return "cells$" + holder;
  }

  /** Where the variable is declared. */
  public Location location() {
    return variable.initial().place().location();
  }

  /** How the process's Java refers to it. */
  public String field() {
    return holder == 0 ? name : holderName(holder) + "." + name;
  }
}
