package dev.aion.dsl.msvl.validation;

/** The codes of what only checking finds. {@link Fault} has those that a run can find too. */
public final class Codes {
  public static final String UNSUPPORTED = "msvl.unsupported";
  public static final String NOT_A_STATEMENT = "msvl.not-a-statement";
  public static final String NOT_AN_EXPRESSION = "msvl.not-an-expression";
  public static final String NOT_A_VARIABLE = "msvl.not-a-variable";
  public static final String NOT_CONSTANT = "msvl.not-constant";
  public static final String UNKNOWN_FUNCTION = "msvl.unknown-function";
  public static final String ARGUMENTS = "msvl.arguments";
  public static final String IMPURE_FUNCTION = "msvl.impure-function";
  public static final String DUPLICATE = "msvl.duplicate";
  public static final String RANK = "msvl.rank";
  public static final String SIZE = "msvl.size";
  public static final String TOO_LARGE = "msvl.too-large";
  public static final String MISPLACED_TIME = "msvl.misplaced-time";
  public static final String NO_PREVIOUS_STATE = "msvl.no-previous-state";
  public static final String NO_VALUE = "msvl.no-value";
  public static final String CONFLICT = "msvl.conflicting-assignments";
  public static final String CIRCULAR = "msvl.circular-assignment";
  public static final String LENGTHS = "msvl.lengths-disagree";
  public static final String MISSING_ELSE = "msvl.missing-else";
  public static final String INSTANT_LOOP = "msvl.instant-loop";
  public static final String FRAMED_CONSTRAINT = "msvl.framed-constraint";

  private Codes() {}
}
