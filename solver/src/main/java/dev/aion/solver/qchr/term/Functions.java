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

/** The functions of arithmetic, by name. */
public final class Functions {
  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "e", Math.E, "epsilon", Math.ulp(1.0));
  private static final List<String> UNARY =
      List.of(
          ("- + \\ abs sign msb succ float integer round truncate floor ceiling sqrt exp log"
                  + " sin cos tan asin acos atan")
              .split(" "));
  private static final List<String> BINARY =
      List.of("+ - * / // mod rem div min max gcd ** ^ >> << /\\ \\/ xor atan2".split(" "));

  private Functions() {}

  /** The names of the functions with this many arguments. */
  public static List<String> names(int arity) {
    return switch (arity) {
      case 0 -> CONSTANTS.keySet().stream().sorted().toList();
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
    throw ModelError.expected("a number", term);
  }

  /** Applies a function of one argument. */
  public static Number apply(String name, Number value) {
    double real = value.doubleValue();
    boolean isFloat = value instanceof Double;
    return switch (name) {
      case "+" -> value;
      case "-" -> isFloat ? finite(-real) : Arithmetic.subtract(0L, value);
      case "\\" -> normal(big(value).not());
      case "abs" -> isFloat ? finite(Math.abs(real)) : real < 0 ? apply("-", value) : value;
      case "sign" -> isFloat ? finite(Math.signum(real)) : Long.valueOf((long) Math.signum(real));
      case "msb" -> highestBit(value);
      case "succ" -> Arithmetic.add(Arithmetic.integer(value), 1L);
      case "integer", "round" -> rounded(value, RoundingMode.HALF_UP);
      case "truncate" -> rounded(value, RoundingMode.DOWN);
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
      case "//" -> normal(big(left).divide(divisor(right)));
      case "mod" -> Arithmetic.mod(left, right);
      case "rem" -> normal(big(left).remainder(divisor(right)));
      case "div" -> apply("//", Arithmetic.subtract(left, Arithmetic.mod(left, right)), right);
      case "min" -> Arithmetic.compare(left, right) <= 0 ? left : right;
      case "max" -> Arithmetic.compare(left, right) >= 0 ? left : right;
      case "gcd" -> normal(big(left).gcd(big(right)));
      case "**", "^" -> power(name, left, right);
      case "<<" -> shift(big(left), big(right));
      case ">>" -> shift(big(left), big(right).negate());
      case "/\\" -> normal(big(left).and(big(right)));
      case "\\/" -> normal(big(left).or(big(right)));
      case "xor" -> normal(big(left).xor(big(right)));
      case "atan2" -> finite(StrictMath.atan2(left.doubleValue(), right.doubleValue()));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Number highestBit(Number value) {
    if (big(value).signum() <= 0) {
      throw ModelError.expected("a positive integer", value);
    }
    return big(value).bitLength() - 1L;
  }

  private static Number rounded(Number value, RoundingMode mode) {
    return value instanceof Double real
        ? normal(new BigDecimal(real).setScale(0, mode).toBigInteger())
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

  private static Number power(String name, Number left, Number right) {
    if (anyFloat(left, right)) {
      return finite(StrictMath.pow(left.doubleValue(), right.doubleValue()));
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
      if (name.equals("^")) {
        throw ModelError.expected("a float as the base of a negative power", left);
      }
      return finite(StrictMath.pow(left.doubleValue(), right.doubleValue()));
    }
    Arithmetic.requireRoom((base.abs().bitLength() - 1) * exponent.doubleValue());
    return normal(base.pow(exponent.intValueExact()));
  }

  private static Number shift(BigInteger value, BigInteger places) {
    if (value.signum() == 0 || places.doubleValue() < -value.bitLength()) {
      return value.signum() < 0 ? -1L : 0L;
    }
    Arithmetic.requireRoom(value.bitLength() + places.doubleValue());
    return normal(value.shiftLeft(places.intValueExact()));
  }
}
