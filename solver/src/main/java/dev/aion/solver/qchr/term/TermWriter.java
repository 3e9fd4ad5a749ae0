package dev.aion.solver.qchr.term;

import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Writes terms as SWI-Prolog does. One writer gives each variable the same name every time. */
public final class TermWriter {
  private static final Pattern VARIABLE = Pattern.compile("[\\p{Lu}_][\\p{L}\\p{Nd}_]*");
  private static final int ARGUMENT = 999;
  private static final int ANY = 1200;
  private static final int ABRIDGED = 200;

  private final Operators operators;
  private final boolean quoted;
  private final Map<Var, String> names = new IdentityHashMap<>();
  private final StringBuilder text = new StringBuilder();
  private int room;

  /** The prefix operator that the text ends in, or null. */
  private String prefix;

  /** With quotes it is {@code writeq}, and without them {@code write}. */
  public TermWriter(Operators operators, boolean quoted) {
    this.operators = operators;
    this.quoted = quoted;
  }

  /** Names a free variable, unless it has a name. */
  public void name(Var variable, String name) {
    names.putIfAbsent(variable, name);
  }

  /** The whole term. */
  public String write(Object term) {
    return write(term, Integer.MAX_VALUE);
  }

  /** As much of the term as suits a message. */
  public String abridged(Object term) {
    String start = write(term, ABRIDGED);
    return start.length() > ABRIDGED ? start.substring(0, ABRIDGED) + "..." : start;
  }

  private String write(Object term, int most) {
    text.setLength(0);
    room = most;
    prefix = null;
    term(term, ANY);
    return text.toString();
  }

  private void term(Object term, int priority) {
    Object found = Terms.deref(term);
    if (text.length() > room) {
      return;
    }
    if (found instanceof Struct struct) {
      compound(struct, priority);
    } else if (found instanceof Var variable) {
      token(names.getOrDefault(variable, "_G" + variable.age()));
    } else if (found instanceof String name) {
      token(atom(name));
    } else if (found instanceof Text string) {
      token(quoted ? Spelling.quote(string.value(), '"') : string.value());
    } else {
      token(found instanceof Double real ? real(real) : found.toString());
    }
  }

  private void compound(Struct struct, int priority) {
    String name = struct.name;
    boolean unary = struct.arity() == 1;
    if (Struct.is(struct, Struct.CONS, 2)) {
      list(struct);
    } else if (unary && name.equals("{}")) {
      token("{");
      term(struct.argument(0), ANY);
      text.append('}');
    } else if (unary && name.equals("$VAR") && variable(struct.argument(0)).isPresent()) {
      token(variable(struct.argument(0)).orElseThrow());
    } else if (struct.arity() == 2 && operators.infix().containsKey(name)) {
      operation(struct, operators.infix().get(name), priority, false);
    } else if (unary && operators.prefix().containsKey(name)) {
      operation(struct, operators.prefix().get(name), priority, true);
    } else if (unary && operators.postfix().containsKey(name)) {
      operation(struct, operators.postfix().get(name), priority, false);
    } else {
      token(atom(name));
      for (int at = 0; at < struct.arity(); at++) {
        text.append(at == 0 ? '(' : ',');
        term(struct.argument(at), ARGUMENT);
      }
      text.append(')');
    }
  }

  /** The name that {@code '$VAR'(Number)} stands for. */
  private static Optional<String> variable(Object number) {
    if (number instanceof Long at) {
      return Optional.of(
          at < 0
              ? "S_" + at.toString().substring(1)
              : (char) ('A' + at % 26) + (at < 26 ? "" : "" + at / 26));
    }
    return number instanceof String name && VARIABLE.matcher(name).matches()
        ? Optional.of(name)
        : Optional.empty();
  }

  private void operation(
      Struct struct, Operators.Operator operator, int priority, boolean isPrefix) {
    boolean bracketed = operator.priority() > priority;
    token(bracketed ? "(" : "");
    if (!isPrefix) {
      operand(struct.argument(0), operator.left());
    }
    boolean bare = struct.name.equals(",") || struct.name.equals("|");
    boolean spaced = token(bare ? struct.name : atom(struct.name));
    if (isPrefix) {
      prefix = struct.name;
      operand(struct.argument(0), operator.right());
    } else if (struct.arity() == 2) {
      // SWI-Prolog balances the space only around an operator in Latin-1.
      text.append(spaced && struct.name.chars().allMatch(letter -> letter <= 0xff) ? " " : "");
      operand(struct.argument(1), operator.right());
    }
    text.append(bracketed ? ")" : "");
  }

  private void operand(Object term, int priority) {
    if (term instanceof String name && (operators.has(name) || name.equals("."))) {
      token("(" + atom(name) + ")");
    } else {
      term(term, priority);
    }
  }

  private void list(Struct cells) {
    Object rest = cells;
    for (char before = '[';
        Struct.is(rest, Struct.CONS, 2) && text.length() <= room;
        before = ',') {
      token(String.valueOf(before));
      term(((Struct) rest).argument(0), ARGUMENT);
      rest = ((Struct) rest).argument(1);
    }
    if (!Struct.NIL.equals(rest)) {
      text.append('|');
      term(rest, ARGUMENT);
    }
    text.append(']');
  }

  /** Appends a token, and says whether it needed a space to be read as what it is. */
  private boolean token(String token) {
    if (token.isEmpty()) {
      return false;
    }
    int first = token.codePointAt(0);
    boolean spaced =
        !text.isEmpty() && Spelling.joins(text.codePointBefore(text.length()), first)
            || prefix != null
                && (first == '(' || first == '{' || prefix.equals("-") && Character.isDigit(first));
    prefix = null;
    text.append(spaced ? " " : "").append(token);
    return spaced;
  }

  private String atom(String name) {
    return quoted ? Spelling.atom(name) : name;
  }

  /** The shortest digits that read back as the same float. */
  private static String real(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "1.0Inf" : "-1.0Inf";
    }
    if (value == 0) {
      return Double.toString(value);
    }
    BigDecimal digits = BigDecimal.ZERO;
    for (int count = 1; digits.doubleValue() != value; count++) {
      digits = new BigDecimal(value).round(new java.math.MathContext(count)).stripTrailingZeros();
    }
    int exponent = digits.precision() - digits.scale() - 1;
    boolean plain = exponent >= -4 && exponent < 15;
    String mantissa =
        (plain ? digits : digits.movePointLeft(exponent).stripTrailingZeros()).toPlainString();
    return mantissa
        + (mantissa.contains(".") ? "" : ".0")
        + (plain ? "" : String.format(Locale.ROOT, "e%+d", exponent));
  }
}
