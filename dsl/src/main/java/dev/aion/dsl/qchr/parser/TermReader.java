package dev.aion.dsl.qchr.parser;

import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Functions;
import dev.aion.solver.qchr.term.Operators;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Reads a clause's words and brackets as a term, by the priorities of the operators. A quantifier
 * becomes a term with three arguments: the heads, the range, and what follows.
 */
final class TermReader {
  static final String EXISTS = "<exists>";
  static final String FORALL = "<forall>";

  private static final int ANY = 1200;
  private static final int MOST_PREFIXES = 1_000;
  private static final Operators.Operator QUANTIFIER = new Operators.Operator(1180, 1179, 1179);

  private final Operators operators;
  private final Places places;
  private List<Item> items = List.of();
  private int at;
  private int prefixes;

  /** A term, and the priority of its operator. */
  private record Operand(Term term, int priority) {}

  private TermReader(Operators operators, Places places) {
    this.operators = operators;
    this.places = places;
  }

  /** The clause's term; empty after an error. */
  static Optional<Term> read(
      List<Item> clause, Operators operators, Places places, Diagnostics diagnostics) {
    TermReader reader = new TermReader(operators, places);
    try {
      return Optional.of(reader.read(clause, reader.place(clause.get(0))));
    } catch (Misreading mistake) {
      mistake.addTo(diagnostics);
      return Optional.empty();
    }
  }

  private Location place(Item item) {
    return places.of(item.start(), item.end());
  }

  private static Location span(Location first, Location last) {
    return new Location(
        first.file(), first.line(), first.column(), last.endLine(), last.endColumn());
  }

  /** The items as one term; the place is blamed if there are none. */
  private Term read(List<Item> all, Location place) throws Misreading {
    if (all.isEmpty()) {
      throw Misreading.syntax(place, "A term is missing between these brackets");
    }
    List<Item> outer = items;
    int outerAt = at;
    items = all;
    at = 0;
    Term term = term(ANY);
    if (at < items.size()) {
      throw unexpected(items.get(at));
    }
    items = outer;
    at = outerAt;
    return term;
  }

  private Misreading unexpected(Item item) {
    String text = item.text();
    if (text.equals("≠") && infix(at) == null) {
      return Misreading.syntax(
          place(item),
          "`≠` (U+2260) has three meanings. Write `=\\=` for numbers that differ, `\\==` for terms"
              + " that are not identical, or `\\=` for terms that cannot be unified");
    }
    boolean touches = at > 0 && touchesNext(at - 1);
    if (touches && (item.is("{") || item.is("."))) {
      return lacking(item, "This is the syntax of SWI-Prolog's dicts");
    }
    if (touches && text.matches("r\\d+")) {
      return lacking(item, "This is a rational number");
    }
    if (infix(at) == null && PrologLibrary.CLPFD.infix().containsKey(text)) {
      return lacking(item, "`" + text + "` is an operator of library(clpfd)");
    }
    String quoted = "`" + text.substring(0, Math.min(text.length(), 30)) + "`";
    return Misreading.syntax(
        place(item),
        infix(at) == null
            ? "Expected an operator, a comma or a full stop, but found " + quoted
            : quoted
                + " cannot follow the operator before it; a full stop or parentheses may be missing");
  }

  private Misreading lacking(Item item, String what) {
    return new Misreading(place(item), Codes.UNSUPPORTED, what + ", which Aion does not have");
  }

  private Term term(int most) throws Misreading {
    Operand left = primary(most);
    while (at < items.size()) {
      Operators.Operator infix = infix(at);
      Operators.Operator postfix = operators.postfix().get(text(at));
      boolean isInfix = infix != null && (postfix == null || startsTerm(at + 1));
      Operators.Operator operator = isInfix ? infix : postfix;
      if (operator == null || operator.priority() > most || left.priority > operator.left()) {
        break;
      }
      String functor = operator == QUANTIFIER ? quantifier(text(at)) : text(at);
      Item word = items.get(at++);
      List<Term> operands = new ArrayList<>(List.of(left.term));
      if (operator == QUANTIFIER) {
        operands.add(range(word));
      }
      if (isInfix) {
        operands.add(operator == QUANTIFIER ? quantified() : term(operator.right()));
      }
      Location name = place(word);
      Location end = isInfix ? operands.get(operands.size() - 1).location() : name;

      Term whole = new Term.Compound(functor, operands, span(left.term.location(), end), name);
      left = new Operand(whole, operator.priority());
    }
    return left.term;
  }

  /** What follows a range. A further quantifier has two arguments: its range, and the rest. */
  private Term quantified() throws Misreading {
    String functor = quantifier(text(at));
    if (functor.isEmpty()) {
      return term(QUANTIFIER.right());
    }
    Item word = items.get(at++);
    List<Term> parts = List.of(range(word), quantified());
    return new Term.Compound(
        functor, parts, span(place(word), parts.get(1).location()), place(word));
  }

  private Term range(Item quantifier) throws Misreading {
    if (at < items.size() && items.get(at).is("[")) {
      return group(items.get(at++));
    }
    throw Misreading.syntax(place(quantifier), "A quantifier is followed by [Variable, Low, High]");
  }

  private static String quantifier(String text) {
    return switch (text) {
      case EXISTS, "<\u2203>" -> EXISTS;
      case FORALL, "<\u2200>" -> FORALL;
      default -> "";
    };
  }

  private Operators.Operator infix(int index) {
    return quantifier(text(index)).isEmpty() ? operators.infix().get(text(index)) : QUANTIFIER;
  }

  /** The word at the index, as an operator; empty for a group or past the end. */
  private String text(int index) {
    if (index >= items.size() || items.get(index).isGroup()) {
      return "";
    }
    String word = items.get(index).text();
    return word.charAt(0) <= '~' || operators.has(word) ? word : Typography.operator(word);
  }

  private boolean touchesNext(int index) {
    return items.get(index).end() == items.get(index + 1).start();
  }

  private boolean isCall(int index) {
    return index + 1 < items.size() && items.get(index + 1).is("(") && touchesNext(index);
  }

  /** An infix operator starts a term where it can only be an atom, as in {@code leq/2}. */
  private boolean startsTerm(int index) {
    return index < items.size()
        && !items.get(index).is(",")
        && !items.get(index).is("|")
        && (infix(index) == null
            || operators.prefix().containsKey(text(index))
            || isCall(index)
            || index + 1 == items.size()
            || text(index + 1).equals("/"));
  }

  private Operand primary(int most) throws Misreading {
    if (at == items.size()) {
      throw Misreading.syntax(place(items.get(at - 1)), "Expected a term after this");
    }
    if (items.get(at).isGroup()) {
      return new Operand(group(items.get(at++)), 0);
    }
    String text = items.get(at).text();
    Location place = place(items.get(at++));
    int first = text.codePointAt(0);
    if (Character.isDigit(first)) {
      return new Operand(new Term.Literal(Literals.number(text, place), place), 0);
    }
    if (first == '"') {
      return new Operand(new Term.Literal(new Text(Literals.unquote(text, place)), place), 0);
    }
    if (first == '`') {
      return new Operand(codes(Literals.unquote(text, place), place), 0);
    }
    if (first == '_'
        || Character.getType(first) == Character.UPPERCASE_LETTER
        || Character.isTitleCase(first)) {
      String name = text.equals("_") ? "_#" + items.get(at - 1).start() : text;
      return new Operand(new Term.Variable(name, place), 0);
    }
    if (text.equals(",") || text.equals("|") || !quantifier(text).isEmpty()) {
      throw Misreading.syntax(place, "Expected a term, but found `" + text + "`");
    }
    return named(text, place, most);
  }

  private Operand named(String text, Location place, int most) throws Misreading {
    String name = text.startsWith("'") ? Literals.unquote(text, place) : text;
    if (isCall(at - 1)) {
      Item group = items.get(at++);
      Location brackets = place(group);
      return new Operand(
          new Term.Compound(name, each(group.inside(), brackets), span(place, brackets), place), 0);
    }
    if (text.equals("-") && text(at).matches("(?s)\\d.*") && touchesNext(at - 1)) {
      Location whole = span(place, place(items.get(at)));
      return new Operand(
          new Term.Literal(Functions.apply("-", Literals.number(text(at++), whole)), whole), 0);
    }
    Operators.Operator prefix = operators.prefix().get(text);
    if (prefix != null && startsTerm(at)) {
      // The clause itself may start with one more, `:-` or `?-`.
      if (prefixes++ > MOST_PREFIXES) {
        throw Misreading.syntax(
            place, "This is nested too deeply; the limit is 1,000 levels of prefix operators");
      }
      Term operand = term(Math.min(prefix.right(), most));
      prefixes--;
      Term whole =
          new Term.Compound(name, List.of(operand), span(place, operand.location()), place);
      return new Operand(whole, Math.min(prefix.priority(), most));
    }
    return new Operand(new Term.Compound(name, List.of(), place, place), 0);
  }

  private Term group(Item group) throws Misreading {
    Location place = place(group);
    List<Item> inside = group.inside();
    if (group.is("(")) {
      return read(inside, place);
    }
    if (group.is("{")) {
      return new Term.Compound(
          "{}", inside.isEmpty() ? List.of() : List.of(read(inside, place)), place, place);
    }
    int bar = 0;
    while (bar < inside.size() && !inside.get(bar).is("|")) {
      bar++;
    }
    List<Term> elements = inside.isEmpty() ? List.of() : each(inside.subList(0, bar), place);
    Term list =
        bar < inside.size()
            ? read(inside.subList(bar + 1, inside.size()), place)
            : new Term.Compound(Struct.NIL, List.of(), place, place);
    for (int index = elements.size() - 1; index >= 0; index--) {
      list = new Term.Compound(Struct.CONS, List.of(elements.get(index), list), place, place);
    }
    return list;
  }

  /** The terms between the commas. */
  private List<Term> each(List<Item> all, Location place) throws Misreading {
    List<Term> terms = new ArrayList<>();
    for (int from = 0, to = 0; to <= all.size(); to++) {
      if (to == all.size() || all.get(to).is(",")) {
        terms.add(read(all.subList(from, to), place));
        from = to + 1;
      }
    }
    return terms;
  }

  /** The list of the letters' codes. */
  static Term codes(String letters, Location place) {
    Term list = new Term.Compound(Struct.NIL, List.of(), place, place);
    int[] codes = letters.codePoints().toArray();
    for (int index = codes.length - 1; index >= 0; index--) {
      list = Term.made(list, Struct.CONS, new Term.Literal((long) codes[index], place), list);
    }
    return list;
  }
}
