package dev.aion.solver.msvl.analysis;

/** The permanent codes of the warnings about a model. */
public final class Warnings {
  public static final String NO_PREVIOUS_STATE = "msvl.no-previous-state";
  public static final String NO_VALUE = "msvl.no-value";
  public static final String CONFLICT = "msvl.conflicting-assignments";
  public static final String CIRCULAR = "msvl.circular-assignment";
  public static final String LENGTHS = "msvl.lengths-disagree";
  public static final String MISSING_ELSE = "msvl.missing-else";
  public static final String INSTANT_LOOP = "msvl.instant-loop";
  public static final String FRAMED_CONSTRAINT = "msvl.framed-constraint";

  private Warnings() {}
}
