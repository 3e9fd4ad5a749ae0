package dev.aion.solver.qchr.prolog;

import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.runtime.Machine;
import dev.aion.solver.qchr.runtime.Procedure;
import dev.aion.solver.qchr.term.Arithmetic;
import dev.aion.solver.qchr.term.HostValues;
import dev.aion.solver.qchr.term.ModelError;
import dev.aion.solver.qchr.term.Operators;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.TermWriter;
import dev.aion.solver.qchr.term.Terms;
import dev.aion.solver.qchr.term.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Conversions between atoms, strings, numbers, lists of characters and terms. */
final class TextPredicates {
  private static final Pattern NUMBER =
      Pattern.compile(
          "\\s*+[-+]?(?:0'.{1,2}|0[xob]\\p{XDigit}++|\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?)");

  private TextPredicates() {}

  /** Null if it is none of these. */
  static Procedure named(String indicator, Prolog prolog) {
    return switch (indicator) {
      case "convert/3" ->
          (machine, terms, depth) ->
              machine.unify(depth, terms[2], convert(HostValues.letters(terms[0]), text(terms[1])));
      case "atom_length/2" ->
          (machine, terms, depth) ->
              machine.unify(depth, terms[1], (long) length(letters(terms[0])));
      case "joined/3" ->
          (machine, terms, depth) ->
              machine.unify(depth, terms[2], joined(terms[0], letters(terms[1])));
      case "split/3" ->
          (machine, terms, depth) ->
              machine.unify(
                  depth,
                  terms[2],
                  Terms.list(
                      Stream.of(letters(terms[0]).split(Pattern.quote(letters(terms[1])), -1))
                          .map(String::intern)
                          .toList()));
      case "slice/4" ->
          (machine, terms, depth) -> {
            String whole = letters(terms[0]);
            int from = offset(whole, 0, terms[1]);
            return machine.unify(
                depth, terms[3], whole.substring(from, offset(whole, from, terms[2])).intern());
          };
      case "split_string/4" ->
          (machine, terms, depth) ->
              machine.unify(
                  depth,
                  terms[3],
                  Terms.list(split(text(terms[0]), text(terms[1]), text(terms[2]))));
      case "character_is/2" ->
          (machine, terms, depth) ->
              isOf(HostValues.letters(terms[1]), text(terms[0]).codePointAt(0))
                  ? Machine.DONE
                  : Machine.FAILED;
      case "spelled_number/2" ->
          (machine, terms, depth) -> {
            String digits = text(terms[0]);
            return NUMBER.matcher(digits).matches()
                    && read(digits.strip().replaceFirst("^\\+", ""), prolog)
                        instanceof Term.Literal number
                ? machine.unify(depth, terms[1], number.value())
                : Machine.FAILED;
          };
      case "atom_to_term/3" -> (machine, terms, depth) -> parse(machine, terms, depth, prolog);
      case "format/2" ->
          (machine, terms, depth) -> {
            new Format(machine, prolog.handler.operators(), terms[1]).print(text(terms[0]));
            return Machine.DONE;
          };
      default -> null;
    };
  }

  private static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** The index that is so many characters on. Most texts need no walk to it. */
  private static int offset(String text, int from, Object characters) {
    int count = (int) Arithmetic.toLong(characters);
    return length(text) == text.length() ? from + count : text.offsetByCodePoints(from, count);
  }

  private static Term read(String text, Prolog prolog) {
    return prolog.handler.modules().library().read(text, prolog.handler.operators());
  }

  /** The letters of an atom, a string or a number. */
  static String letters(Object term) {
    Object found = Terms.deref(term);
    return found instanceof Long
        ? found.toString()
        : found instanceof Number
            ? new TermWriter(Operators.standard(), false).write(found)
            : HostValues.letters(found);
  }

  /** The same, or those of a list of characters or codes. */
  static String text(Object term) {
    Object found = Terms.deref(term);
    if (!Struct.is(found, Struct.CONS, 2) && !Struct.NIL.equals(found)) {
      return letters(found);
    }
    StringBuilder text = new StringBuilder();
    for (Object element : Terms.elements(found)) {
      text.append(
          element instanceof String letter && length(letter) == 1 ? letter : character(element));
    }
    return text.toString();
  }

  static String character(Object code) {
    if (code instanceof Long value && value >= 0 && value <= Character.MAX_CODE_POINT) {
      return Character.toString(value.intValue());
    }
    throw ModelError.expected("a character", "character", code);
  }

  private static Object convert(String kind, String text) {
    return switch (kind) {
      case "string" -> new Text(text);
      case "codes" -> Terms.list(text.codePoints().asLongStream().boxed().toList());
      case "chars" ->
          Terms.list(
              text.codePoints().mapToObj(code -> Character.toString(code).intern()).toList());
      case "upper" -> text.toUpperCase(Locale.ROOT).intern();
      case "lower" -> text.toLowerCase(Locale.ROOT).intern();
      default -> text.intern();
    };
  }

  private static List<Text> split(String text, String separators, String padding) {
    List<Text> fields = new ArrayList<>();
    String whole = stripped(text, padding);
    for (int from = 0, to = 0; to <= whole.length(); to++) {
      if (to == from && to < whole.length() && padding.indexOf(whole.charAt(to)) >= 0) {
        from++;
      } else if (to == whole.length() || separators.indexOf(whole.charAt(to)) >= 0) {
        fields.add(new Text(stripped(whole.substring(from, to), padding)));
        from = to + 1;
      }
    }

    return fields;
  }

  private static String stripped(String text, String padding) {
    int from = 0;
    int to = text.length();
    while (from < to && padding.indexOf(text.charAt(from)) >= 0) {
      from++;
    }
    while (from < to && padding.indexOf(text.charAt(to - 1)) >= 0) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isOf(String kind, int letter) {
    boolean visible = !Character.isWhitespace(letter) && !Character.isISOControl(letter);
    return switch (kind) {
      case "alnum" -> Character.isLetterOrDigit(letter);
      case "alpha", "csym" -> Character.isLetterOrDigit(letter) || letter == '_';
      case "csymf" -> Character.isLetter(letter) || letter == '_';
      case "digit" -> Character.isDigit(letter);
      case "space" -> Character.isWhitespace(letter);
      case "white" -> letter == ' ' || letter == '\t';
      case "upper" -> Character.isUpperCase(letter);
      case "lower" -> Character.isLowerCase(letter);
      case "graph" -> visible;
      case "punct" -> visible && !Character.isLetterOrDigit(letter);
      case "end_of_line" -> letter == '\n' || letter == '\r';
      default ->
          throw ModelError.of(
              "There is no character type " + kind, "domain_error", "char_type", kind);
    };
  }

  private static String joined(Object parts, String separator) {
    StringBuilder whole = new StringBuilder();
    String between = "";
    for (Object part : Terms.elements(parts)) {
      whole.append(between).append(letters(part));
      between = separator;
    }
    return whole.toString().intern();
  }

  private static int parse(Machine machine, Object[] terms, int depth, Prolog prolog) {
    Map<String, Object> named = new LinkedHashMap<>();
    Object term =
        read(text(terms[0]), prolog)
            .value(
                variable ->
                    named.computeIfAbsent(variable.name(), unused -> machine.store.variable()));
    List<Struct> bindings =
        named.entrySet().stream()
            .filter(each -> !each.getKey().startsWith("_#"))
            .map(each -> new Struct("=", each.getKey().intern(), each.getValue()))
            .toList();
    return machine.bound(
        depth,
        machine.store.bindAll(terms[1], term)
            && machine.store.bindAll(terms[2], Terms.list(bindings)));
  }
}
