package dev.aion.dsl.spacetime.schedule;

/** A Boolean of one instant: how Java reads it, and on which paths it is true. */
public record Wire(String java, int formula) {
  static final Wire FALSE = new Wire("false", Formulas.FALSE);
  static final Wire TRUE = new Wire("true", Formulas.TRUE);

  boolean isFalse() {
    return formula == Formulas.FALSE;
  }
}
