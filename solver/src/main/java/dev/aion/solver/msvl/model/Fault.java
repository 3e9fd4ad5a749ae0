package dev.aion.solver.msvl.model;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;

/**
 * Ends a run with an error: something that the program asks for has no meaning, or cannot be done.
 */
public final class Fault extends RuntimeException {
  /** A product, quotient or call of values that are still to be solved. */
  public static final String NON_LINEAR = "msvl.non-linear";

  /** A divisor that is zero. */
  public static final String DIVISION_BY_ZERO = "msvl.division-by-zero";

  /** A value outside 64 bits. */
  public static final String OVERFLOW = "msvl.overflow";

  /** An index outside its array. */
  public static final String OUT_OF_BOUNDS = "msvl.out-of-bounds";

  /** Two objectives in one state. */
  public static final String MAX_WITH_MIN = "msvl.max-with-min";

  /** An objective without an optimum. */
  public static final String UNBOUNDED = "msvl.unbounded";

  /** Calls nested beyond the limit. */
  public static final String TOO_DEEP = "msvl.too-deep";

  /** A solver that is missing, dies, complains or answers wrongly. */
  public static final String SOLVER = "msvl.solver";

  private static final long serialVersionUID = 1L;

  private final transient Location place;
  private final String code;

  /** The message is a sentence for the user, without a full stop. */
  public Fault(Location place, String code, String message) {
    super(message, null, false, false);
    this.place = place;
    this.code = code;
  }

  /** The result of the operator, or the fault that says why there is none. */
  public static long checked(Operator operator, long left, long right, Location place) {
    try {
      return operator.apply(left, right);
    } catch (ArithmeticException undefined) {
      throw right == 0
          ? new Fault(place, DIVISION_BY_ZERO, "This divides by zero")
          : new Fault(
              place,
              OVERFLOW,
              left + " " + operator.symbol() + " " + right + " does not fit in 64 bits");
    }
  }

  /** The fault of an index outside its dimension. */
  public static Fault outOfBounds(Term.Read read, long index, int size) {
    return new Fault(
        read.place(),
        OUT_OF_BOUNDS,
        "The index "
            + index
            + " is outside "
            + read.variable().name()
            + ", whose indices are 0.."
            + (size - 1));
  }

  /** The fault as an error, with the words added to its message. */
  public Diagnostic diagnostic(String addition) {
    return new Diagnostic(place, Diagnostic.Severity.ERROR, code, getMessage() + addition);
  }
}
