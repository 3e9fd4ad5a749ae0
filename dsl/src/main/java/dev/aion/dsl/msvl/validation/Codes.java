package dev.aion.dsl.msvl.validation;

/** The codes of errors in the text. {@link Fault} has those that a run can find too. */
public final class Codes {

  public static final String NOT_A_STATEMENT = "msvl.not-a-statement";
  public static final String NOT_AN_EXPRESSION = "msvl.not-an-expression";
  public static final String NOT_A_VARIABLE = "msvl.not-a-variable";
  public static final String NOT_CONSTANT = "msvl.not-constant";
  public static final String UNKNOWN_FUNCTION = "msvl.unknown-function";
  public static final String UNKNOWN_NAME = "msvl.unknown-name";
  public static final String ARGUMENTS = "msvl.arguments";
  public static final String IMPURE_FUNCTION = "msvl.impure-function";
  public static final String DUPLICATE = "msvl.duplicate";
  public static final String RANK = "msvl.rank";
  public static final String SIZE = "msvl.size";
  public static final String TOO_LARGE = "msvl.too-large";
  public static final String MISPLACED_TIME = "msvl.misplaced-time";

  private Codes() {}
}
