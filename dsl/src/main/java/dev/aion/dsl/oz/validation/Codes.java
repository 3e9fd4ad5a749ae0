package dev.aion.dsl.oz.validation;

/** The permanent codes of what checking finds. */
public final class Codes {
  public static final String UNDECLARED = "oz.undeclared";
  public static final String UNUSED = "oz.unused";
  public static final String SHADOWING = "oz.shadowing";
  public static final String DUPLICATE = "oz.duplicate";
  public static final String ARITY = "oz.arity";
  public static final String UNKNOWN_METHOD = "oz.unknown-method";
  public static final String GUARD_RECURSION = "oz.guard-recursion";
  public static final String NEEDS_VALUE = "oz.needs-value";
  public static final String NEEDS_STATEMENT = "oz.needs-statement";
  public static final String MISPLACED_STATE = "oz.misplaced-state";
  public static final String MALFORMED = "oz.malformed";
  public static final String UNREACHABLE = "oz.unreachable";

  private Codes() {}
}
