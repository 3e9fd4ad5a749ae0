package dev.aion.solver.qchr.term;

import static dev.aion.solver.qchr.term.Arithmetic.anyFloat;
import static dev.aion.solver.qchr.term.Arithmetic.big;
import static dev.aion.solver.qchr.term.Arithmetic.divisor;
import static dev.aion.solver.qchr.term.Arithmetic.finite;
import static dev.aion.solver.qchr.term.Arithmetic.normal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** The functions of arithmetic, by name. */
public final class Functions {
  private static final Map<String, Number> CONSTANTS =
      Map.of(
          "pi",
          Math.PI,
          "e",
          Math.E,
          "epsilon",
          Math.ulp(1.0),
          "inf",
          Double.POSITIVE_INFINITY,
          "max_integer",
          Long.MAX_VALUE,
          "min_integer",
          Long.MIN_VALUE);

  /** Where the run on this thread has its random numbers and its clock. */
  public static final ThreadLocal<Surroundings> SURROUNDINGS = new ThreadLocal<>();

  /** What the functions read whose value changes. */
  public interface Surroundings {
    Random random();

    double seconds();
  }

  private static final List<String> UNARY =
      List.of(
          ("- + \\ abs sign msb succ float integer round truncate floor ceiling sqrt exp log"
                  + " sin cos tan asin acos atan log2 sinh cosh tanh float_integer_part popcount random"
                  + " float_fractional_part trunc")
              .split(" "));
  private static final List<String> BINARY =
      List.of(
          "+ - * / // mod rem div min max gcd ** ^ >> << /\\ \\/ xor atan2 atan log lcm"
              .split(" "));

  private Functions() {}

  /** The names of the functions with this many arguments. */
  public static List<String> names(int arity) {
    return switch (arity) {
      case 0 ->
          Stream.concat(CONSTANTS.keySet().stream(), Stream.of("cputime", "random_float"))
              .sorted()
              .toList();
      case 1 -> UNARY;
      case 2 -> BINARY;
      default -> List.of();
    };
  }

  static Number evaluate(Object term) {
    if (term instanceof String name && CONSTANTS.containsKey(name)) {
      return CONSTANTS.get(name);
    }
    if (term instanceof Struct call && names(call.arity()).contains(call.name)) {
      Number first = Arithmetic.evaluate(call.argument(0));
      return call.arity() == 1
          ? apply(call.name, first)
          : apply(call.name, first, Arithmetic.evaluate(call.argument(1)));
    }
    if ("cputime".equals(term)) {
      return SURROUNDINGS.get().seconds();
    }
    if ("random_float".equals(term)) {
      return SURROUNDINGS.get().random().nextDouble();
    }
    if (Struct.is(term, Struct.CONS, 2) && Struct.NIL.equals(((Struct) term).argument(1))) {
      return Arithmetic.evaluate(((Struct) term).argument(0));
    }
    if (term instanceof Text text && text.value().codePoints().count() == 1) {
      return (long) text.value().codePointAt(0);
    }
    throw ModelError.expected("a number", "evaluable", term);
  }

  /** Applies a function of one argument. */
  public static Number apply(String name, Number value) {
    double real = value.doubleValue();
    boolean isFloat = value instanceof Double;
    return switch (name) {
      case "+" -> value;
      case "-" -> isFloat ? Double.valueOf(-real) : Arithmetic.subtract(0L, value);
      case "\\" -> normal(big(value).not());
      case "abs" -> isFloat ? finite(Math.abs(real)) : real < 0 ? apply("-", value) : value;
      case "sign" -> isFloat ? finite(Math.signum(real)) : Long.valueOf((long) Math.signum(real));
      case "popcount" -> Long.valueOf(big(value).bitCount());
      case "random" ->
          Long.valueOf(SURROUNDINGS.get().random().nextLong(Arithmetic.toLong(positive(value))));
      case "msb" -> Long.valueOf(big(positive(value)).bitLength() - 1L);
      case "succ" -> Arithmetic.add(Arithmetic.integer(value), 1L);
      case "integer", "round" -> rounded(value, RoundingMode.HALF_UP);
      case "truncate", "trunc" -> rounded(value, RoundingMode.DOWN);
      case "floor" -> rounded(value, RoundingMode.FLOOR);
      case "ceiling" -> rounded(value, RoundingMode.CEILING);
      default -> finite(real(name, finite(real).doubleValue()));
    };
  }

  private static double real(String name, double value) {
    return switch (name) {
      case "float" -> value;
      case "sqrt" -> Math.sqrt(value);
      case "exp" -> StrictMath.exp(value);
      case "log" -> value == 0 ? Double.NaN : StrictMath.log(value);
      case "log2" -> StrictMath.log(value) / StrictMath.log(2);
      case "sinh" -> StrictMath.sinh(value);
      case "cosh" -> StrictMath.cosh(value);
      case "tanh" -> StrictMath.tanh(value);
      case "float_integer_part" -> value - value % 1;
      case "float_fractional_part" -> value % 1;
      case "sin" -> StrictMath.sin(value);
      case "cos" -> StrictMath.cos(value);
      case "tan" -> StrictMath.tan(value);
      case "asin" -> StrictMath.asin(value);
      case "acos" -> StrictMath.acos(value);
      case "atan" -> StrictMath.atan(value);
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Applies a function of two arguments. */
  public static Number apply(String name, Number left, Number right) {
    return switch (name) {
      case "+" -> Arithmetic.add(left, right);
      case "-" -> Arithmetic.subtract(left, right);
      case "*" -> Arithmetic.multiply(left, right);
      case "/" -> divide(left, right);
      case "//" ->
          left instanceof Long a && right instanceof Long b && b > 0
              ? Long.valueOf(a / b)
              : normal(big(left).divide(divisor(right)));
      case "mod" -> Arithmetic.mod(left, right);
      case "rem" -> normal(big(left).remainder(divisor(right)));
      case "div" -> apply("//", Arithmetic.subtract(left, Arithmetic.mod(left, right)), right);
      case "min" -> Arithmetic.compare(left, right) <= 0 ? left : right;
      case "max" -> Arithmetic.compare(left, right) >= 0 ? left : right;
      case "gcd" -> normal(big(left).gcd(big(right)));
      case "lcm" ->
          big(left).signum() * big(right).signum() == 0
              ? Long.valueOf(0)
              : normal(big(left).divide(big(left).gcd(big(right))).multiply(big(right)).abs());
      case "**", "^" -> power(left, right);
      case "<<" -> shift(big(left), big(right));
      case ">>" -> shift(big(left), big(right).negate());
      case "/\\" -> normal(big(left).and(big(right)));
      case "\\/" -> normal(big(left).or(big(right)));
      case "xor" -> normal(big(left).xor(big(right)));
      case "log" -> divide(apply(name, right), apply(name, left));
      case "atan2", "atan" -> finite(StrictMath.atan2(left.doubleValue(), right.doubleValue()));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Number positive(Number value) {
    if (big(value).signum() <= 0) {
      throw ModelError.expected("a positive integer", "positive_integer", value);
    }
    return value;
  }

  private static Number rounded(Number value, RoundingMode mode) {
    return value instanceof Double real
        ? normal(new BigDecimal(finite(real).doubleValue()).setScale(0, mode).toBigInteger())
        : value;
  }

  private static Number divide(Number left, Number right) {
    if (right.doubleValue() == 0) {
      throw Arithmetic.divisionByZero();
    }
    if (anyFloat(left, right)) {
      return finite(left.doubleValue() / finite(right.doubleValue()).doubleValue());
    }
    BigInteger[] parts = big(left).divideAndRemainder(big(right));
    if (parts[1].signum() == 0) {
      return normal(parts[0]);
    }
    BigDecimal dividend = new BigDecimal(big(left));
    return finite(
        dividend
            .divide(new BigDecimal(big(right)), java.math.MathContext.DECIMAL128)
            .doubleValue());
  }

  private static Number power(Number left, Number right) {
    if (anyFloat(left, right)) {
      return realPower(left.doubleValue(), right.doubleValue());
    }
    BigInteger base = big(left);
    BigInteger exponent = big(right);
    if (base.signum() == 0 && exponent.signum() < 0) {
      throw Arithmetic.divisionByZero();
    }
    if (base.abs().bitLength() <= 1) {
      return normal(base.pow(exponent.signum() == 0 ? 0 : exponent.testBit(0) ? 1 : 2));
    }
    if (exponent.signum() < 0) {

      return realPower(left.doubleValue(), right.doubleValue());
    }
    Arithmetic.requireRoom((base.abs().bitLength() - 1) * exponent.doubleValue());
    return normal(base.pow(exponent.intValueExact()));
  }

  /** Java's power may be off in its last digit, which shows if both numbers are whole. */
  private static Number realPower(double base, double exponent) {
    double near = finite(StrictMath.pow(base, exponent)).doubleValue();
    return near == 0 || base != (int) base || exponent != (short) exponent
        ? near
        : finite(
            new BigDecimal((int) base)
                .pow((int) exponent, java.math.MathContext.DECIMAL128)
                .doubleValue());
  }

  private static Number shift(BigInteger value, BigInteger places) {
    if (value.signum() == 0 || places.doubleValue() < -value.bitLength()) {
      return value.signum() < 0 ? -1L : 0L;
    }
    Arithmetic.requireRoom(value.bitLength() + places.doubleValue());
    return normal(value.shiftLeft(places.intValueExact()));
  }
}
