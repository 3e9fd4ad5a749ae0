package dev.aion.solver.qchr.prolog;

import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.term.Arithmetic;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Operators;
import dev.aion.solver.qchr.term.TermWriter;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Text;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** One call of format/2. */
final class Format {
  private static final int LARGEST_COUNT = 1_000_000;

  private final Machine machine;
  private final Operators operators;
  private final Iterator<Object> arguments;

  /** What has been written since the last column stop. */
  private final StringBuilder pending = new StringBuilder();

  private final List<Fill> fills = new ArrayList<>();
  private int stop;

  /** A place in the pending text where padding may go. */
  private record Fill(int at, String letter) {}

  Format(Machine machine, Operators operators, Object given) {
    this.machine = machine;
    this.operators = operators;
    arguments =
        (Terms.isList(given) ? Terms.elements(given) : List.of(Terms.deref(given))).iterator();
    stop = machine.output.column();
  }

  void print(String format) {
    for (int at = 0; at < format.length(); at++) {
      if (format.charAt(at) != '~') {
        write(format.substring(at, at + 1));
        continue;
      }
      int from = ++at;
      while (at < format.length() && Character.isDigit(format.charAt(at)) && at - from < 7) {
        at++;
      }
      long count = at > from ? Long.parseLong(format.substring(from, at)) : -1;
      if (format.startsWith("*", at)) {
        count = Arithmetic.toLong(next());
        at++;
      } else if (format.startsWith("`", at) && at + 1 < format.length()) {
        count = format.codePointAt(at + 1);
        at += 1 + Character.charCount((int) count);
      }
      if (at >= format.length() || count > LARGEST_COUNT) {
        throw mistake("has a directive that is cut short or too wide");
      }
      directive(format.charAt(at), (int) count);
    }
    if (arguments.hasNext()) {
      throw mistake("has too many arguments");
    }
    flush();
  }

  private static ModelError mistake(String problem) {
    return ModelError.of("This format " + problem, "format", new Text(problem));
  }

  private Object next() {
    if (!arguments.hasNext()) {
      throw mistake("has too few arguments");
    }
    return arguments.next();
  }

  private void directive(char letter, int count) {
    int times = count < 0 ? 1 : count;
    switch (letter) {
      case 'w' -> write(new TermWriter(operators, false).write(next()));
      case 'p', 'q' -> write(new TermWriter(operators, true).write(next()));
      case 'k' ->
          write(new TermWriter(new Operators(Map.of(), Map.of(), Map.of()), true).write(next()));
      case 'a' -> write(TextPredicates.letters(next()));
      case 's' -> write(TextPredicates.text(next()));
      case 'c' -> write(TextPredicates.character(next()).repeat(times));
      case 'd', 'D' ->
          write(
              String.format(
                  Locale.ROOT,
                  (letter == 'D' ? "%,." : "%.") + Math.max(0, count) + "f",
                  new BigDecimal(integer(), Math.max(0, count))));
      case 'f', 'e', 'g' -> write(real(letter, count < 0 ? 6 : count));
      case 'r', 'R' -> {
        if (count < 2 || count > Character.MAX_RADIX) {
          throw mistake("needs a radix from 2 to 36");
        }
        String digits = integer().toString(count);
        write(letter == 'R' ? digits.toUpperCase(Locale.ROOT) : digits);
      }
      case 'n' -> write("\n".repeat(times));
      case 'N' -> write(machine.output.column() + pending.length() > 0 ? "\n" : "");
      case '~' -> write("~");
      case 'i' -> next();
      case 't' ->
          fills.add(new Fill(pending.length(), count < 0 ? " " : Character.toString(count)));
      case '|' -> column(count < 0 ? machine.output.column() + pending.length() : count);
      case '+' -> column(stop + (count < 0 ? 8 : count));
      default -> throw mistake("has ~" + letter + ", which Aion does not know");
    }
  }

  private BigInteger integer() {
    Object value = next();
    if (!Terms.isInteger(value)) {
      throw mistake("needs an integer, but has " + ModelError.show(value));
    }
    return new BigInteger(value.toString());
  }

  private String real(char letter, int digits) {
    Number value = Arithmetic.evaluate(next());
    if (value instanceof Double real && real.isInfinite()) {
      return real > 0 ? "inf" : "-inf";
    }
    BigDecimal exact =
        value instanceof Double real ? new BigDecimal(real) : new BigDecimal(value.toString());
    if (letter == 'f') {
      return exact.setScale(digits, RoundingMode.HALF_EVEN).toPlainString();
    }
    String text = String.format(Locale.ROOT, "%." + digits + letter, value.doubleValue());
    return letter == 'g' && text.contains(".") ? text.replaceFirst("\\.?0*(?=e|$)", "") : text;
  }

  private void write(String text) {
    pending.append(text);
    if (text.indexOf('\n') >= 0) {
      flush();
      stop = 0;
    }
  }

  private void column(int target) {
    int room = Math.max(0, target - machine.output.column() - pending.length());
    if (fills.isEmpty()) {
      fills.add(new Fill(pending.length(), " "));
    }
    for (int at = fills.size() - 1; at >= 0; at--) {
      int share = room / fills.size() + (fills.size() - at <= room % fills.size() ? 1 : 0);
      pending.insert(fills.get(at).at, fills.get(at).letter.repeat(share));
    }
    flush();
    stop = machine.output.column();
  }

  private void flush() {
    machine.output.print(pending.toString());
    pending.setLength(0);
    fills.clear();
  }
}
