package dev.aion.dsl.stream.validation;

/** The codes of the stream language's diagnostics. A code never changes once released. */
public final class Codes {
  public static final String UNDECLARED_NAME = "stream.undeclared-name";
  public static final String DUPLICATE_NAME = "stream.duplicate-name";
  public static final String UNUSED_VARIABLE = "stream.unused-variable";
  public static final String UNUSED_DECLARATION = "stream.unused-declaration";
  public static final String CIRCULAR_DEFINITION = "stream.circular-definition";
  public static final String EMPTY_MODEL = "stream.empty-model";
  public static final String OBJECTIVE = "stream.objective";
  public static final String REVERSED_RANGE = "stream.reversed-range";
  public static final String MISSING_RANGE = "stream.missing-range";
  public static final String NOT_CONSTANT = "stream.not-constant";
  public static final String TIME_NOT_CONSTANT = "stream.time-not-constant";
  public static final String NEGATIVE_TIME = "stream.negative-time";
  public static final String TABLE_SHAPE = "stream.table-shape";
  public static final String INDEX_COUNT = "stream.index-count";
  public static final String INDEX_OUT_OF_RANGE = "stream.index-out-of-range";
  public static final String POSSIBLE_INDEX_OUT_OF_RANGE = "stream.possible-index-out-of-range";
  public static final String NESTED_CONSTRAINT = "stream.nested-constraint";
  public static final String MISSING_RELATION = "stream.missing-relation";
  public static final String CONSTANT_CONSTRAINT = "stream.constant-constraint";
  public static final String CONSTRAINED_INPUT = "stream.constrained-input";
  public static final String UNDETERMINED_AUXILIARY = "stream.undetermined-auxiliary";
  public static final String DIVISION_BY_ZERO = "stream.division-by-zero";
  public static final String POSSIBLE_DIVISION_BY_ZERO = "stream.possible-division-by-zero";
  public static final String OVERFLOW = "stream.overflow";
  public static final String TOO_LARGE = "stream.too-large";
  public static final String ELSE_PRECEDENCE = "stream.else-precedence";
  public static final String FBY_PRECEDENCE = "stream.fby-precedence";
  public static final String NOT_PRECEDENCE = "stream.not-precedence";
  public static final String PRIME = "stream.prime";

  private Codes() {}
}
