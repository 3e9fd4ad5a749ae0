package dev.aion.solver.qchr.term;

import java.math.BigDecimal;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Writes terms as Prolog does. One writer gives each variable the same name every time. */
public final class TermWriter {
  private static final String SYMBOLS = "+-*/\\^<>=~:.?@#&$";
  private static final Pattern PLAIN =
      Pattern.compile("[\\p{Ll}\\p{Lo}][\\p{L}\\p{N}_]*|[-+*/\\\\^<>=~:.?@#&$]+|\\[]|\\{}|!|;");
  private static final int ARGUMENT = 999;
  private static final int ANY = 1200;
  private static final int ABRIDGED = 200;

  private final Operators operators;
  private final boolean quoted;
  private final Map<Var, String> names = new IdentityHashMap<>();
  private final StringBuilder text = new StringBuilder();
  private int room;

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
      boolean bracketed = priority < ARGUMENT && operators.has(name);
      token(bracketed ? "(" + atom(name) + ")" : atom(name));
    } else if (found instanceof Text string) {
      token(quoted ? quote(string.value(), '"') : string.value());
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
      text.append('{');
      term(struct.argument(0), ANY);
      text.append('}');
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

  private void operation(Struct struct, Operators.Operator operator, int priority, boolean prefix) {
    boolean bracketed = operator.priority() > priority;
    text.append(bracketed ? "(" : "");
    if (!prefix) {
      term(struct.argument(0), operator.left());
    }
    String name =
        struct.name.equals(",") || struct.name.equals("|") ? struct.name : atom(struct.name);
    int before = text.length();
    token(name);
    int end = text.length();
    if (prefix || struct.arity() == 2) {
      Object operand = struct.argument(struct.arity() - 1);
      if (!prefix && end - before > name.length()
          || prefix && operand instanceof Number && name.matches("[-+]")) {
        text.append(' ');
      }
      term(operand, operator.right());
      if (prefix && text.length() > end && text.charAt(end) == '(') {
        text.insert(end, ' ');
      }
    }
    text.append(bracketed ? ")" : "");
  }

  private void list(Struct cells) {
    Object rest = cells;
    for (char before = '[';
        Struct.is(rest, Struct.CONS, 2) && text.length() <= room;
        before = ',') {
      text.append(before);
      term(((Struct) rest).argument(0), ARGUMENT);
      rest = ((Struct) rest).argument(1);
    }
    if (!Struct.NIL.equals(rest)) {
      text.append('|');
      term(rest, ARGUMENT);
    }
    text.append(']');
  }

  /** Appends a token, after a space if it would otherwise join the one before. */
  private void token(String token) {
    if (!text.isEmpty() && !token.isEmpty()) {
      char last = text.charAt(text.length() - 1);
      char first = token.charAt(0);
      if (isWordPart(last) && isWordPart(first)
          || SYMBOLS.indexOf(last) >= 0 && SYMBOLS.indexOf(first) >= 0) {
        text.append(' ');
      }
    }
    text.append(token);
  }

  private static boolean isWordPart(char letter) {
    return Character.isLetterOrDigit(letter) || letter == '_';
  }

  private String atom(String name) {
    return !quoted || PLAIN.matcher(name).matches() && !name.equals(".") ? name : quote(name, '\'');
  }

  private static String quote(String value, char mark) {
    StringBuilder out = new StringBuilder().append(mark);
    for (char letter : value.toCharArray()) {
      int named = "\007\b\t\n\013\f\r".indexOf(letter);
      if (letter == mark || letter == '\\') {
        out.append('\\').append(letter);
      } else if (named >= 0) {
        out.append('\\').append("abtnvfr".charAt(named));
      } else if (letter < ' ' || letter == 127) {
        out.append('\\').append(Integer.toOctalString(letter)).append('\\');
      } else {
        out.append(letter);
      }
    }
    return out.append(mark).toString();
  }

  /** The shortest digits that read back as the same float. */
  private static String real(double value) {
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
