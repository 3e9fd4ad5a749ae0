package dev.aion.dsl.oz.parser;

import dev.aion.dsl.oz.syntax.Atom;
import dev.aion.dsl.oz.syntax.Binary;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Compound;
import dev.aion.dsl.oz.syntax.Cons;
import dev.aion.dsl.oz.syntax.Equation;
import dev.aion.dsl.oz.syntax.Group;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Listing;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Numeral;
import dev.aion.dsl.oz.syntax.Pair;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Send;
import dev.aion.dsl.oz.syntax.SyntaxPackage;
import dev.aion.dsl.oz.syntax.Wildcard;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.oz.builtins.Instance;
import dev.aion.solver.oz.store.Integers;
import dev.aion.solver.oz.store.Tuple;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;

/** What the tokens of a phrase stand for, whichever way they were typed. */
public final class Syntax {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final Set<String> RELATIONS = Set.of("<", ">", "=<", ">=", "\\=", "=<'");
  private static final int DIGITS_AT_ONCE = 500;

  private Syntax() {}

  /** A variable's name, without backquotes; empty while it is not typed yet. */
  public static String name(Identifier identifier) {
    return name(spelling(identifier));
  }

  /** The name that a variable's token stands for. */
  public static String name(String token) {
    return token.startsWith("`") ? ascii(token.substring(1, token.length() - 1)) : token;
  }

  /** A variable as it is written. */
  public static String spelling(Identifier identifier) {
    return Nodes.linkText(identifier, SyntaxPackage.Literals.IDENTIFIER__DECLARATION);
  }

  /** Whether the phrase may stand in a pattern, leaving its parts aside. */
  public static boolean isPatternNode(EObject phrase) {
    return phrase instanceof Identifier
        || phrase instanceof Wildcard
        || phrase instanceof Numeral
        || phrase instanceof Atom
        || phrase instanceof Group
        || phrase instanceof Listing
        || phrase instanceof Equation
        || phrase instanceof Compound
        || phrase instanceof Pair
        || phrase instanceof Cons;
  }

  /** An operator's ASCII spelling. */
  public static String operator(Binary binary) {
    return ascii(binary.getOperator());
  }

  /** The ASCII spelling of a token. */
  public static String ascii(String token) {
    return switch (token) {
      case "\u2190", "<\u2212" -> "<-";
      case "\u2212" -> "-";
      case "\u2264" -> "=<";
      case "\u2264'" -> "=<'";
      case "\u2265" -> ">=";
      case "\u2260" -> "\\=";
      case "\u25A1" -> "[]";
      default -> token;
    };
  }

  /** Whether the phrase is a comparison or an assignment with this operator. */
  public static boolean is(EObject phrase, String operator) {
    return phrase instanceof Binary binary && operator(binary).equals(operator);
  }

  /** Whether the phrase is this atom. */
  public static boolean isAtom(EObject phrase, String text) {
    return phrase instanceof Atom atom && text.equals(atom.getText());
  }

  /** Whether the operator stands for a procedure of two arguments and no result. */
  public static boolean isRelation(Binary binary) {
    return RELATIONS.contains(operator(binary));
  }

  /** The interned atom that an atom or a label stands for. */
  public static String atom(String token) {
    String text = token.endsWith("(") ? token.substring(0, token.length() - 1) : token;
    if (!text.startsWith("'")) {
      return text.intern();
    }
    return ESCAPE
        .matcher(text.substring(1, text.length() - 1))
        .replaceAll(
            escape ->
                switch (escape.group(1)) {
                  case "n" -> "\n";
                  case "'", "\\" -> Matcher.quoteReplacement(escape.group(1));
                  default -> Matcher.quoteReplacement(escape.group());
                })
        .intern();
  }

  /** The integer that digits stand for, after an optional sign. */
  public static Object integer(String digits) {
    boolean negative = digits.startsWith("~") || digits.startsWith("-");
    BigInteger size = natural(digits.substring(negative || digits.startsWith("+") ? 1 : 0));
    return Integers.normal(negative ? size.negate() : size);
  }

  /** By halves, because the constructor takes quadratic time. */
  private static BigInteger natural(String digits) {
    if (digits.length() <= DIGITS_AT_ONCE) {
      return new BigInteger(digits);
    }
    int half = digits.length() / 2;
    return natural(digits.substring(0, half))
        .multiply(BigInteger.TEN.pow(digits.length() - half))
        .add(natural(digits.substring(half)));
  }

  /** The value of an integer or an atom; null for any other phrase. */
  public static Object constant(Phrase phrase) {
    if (phrase instanceof Numeral numeral) {
      return integer(numeral.getDigits());
    }
    return phrase instanceof Atom atom ? atom(atom.getText()) : null;
  }

  /** The phrase inside any brackets. */
  public static Phrase bare(Phrase phrase) {
    return phrase instanceof Group group ? bare(group.getInner()) : phrase;
  }

  /**
   * A tuple, in any of its notations but square brackets.
   *
   * @param chained whether the items stand for nested pairs, as in {@code a|b|c}
   */
  public record Construction(String label, List<Phrase> items, boolean chained) {
    /** Translates the items from left to right, and puts the tuples together. */
    public <T> T fold(Function<Phrase, T> item, BiFunction<String, List<T>, T> tuple) {
      List<T> parts = items.stream().map(item).toList();
      if (!chained) {
        return tuple.apply(label, parts);
      }
      T rest = parts.get(parts.size() - 1);
      for (int at = parts.size() - 2; at >= 0; at--) {
        rest = tuple.apply(label, Arrays.asList(parts.get(at), rest));
      }
      return rest;
    }
  }

  /** The tuple that the phrase builds, if it is one. */
  public static Optional<Construction> construction(Phrase phrase) {
    if (phrase instanceof Compound compound) {
      return Optional.of(new Construction(atom(compound.getLabel()), compound.getItems(), false));
    }
    if (phrase instanceof Pair pair) {
      return Optional.of(new Construction(Tuple.PAIR, pair.getItems(), false));
    }
    return phrase instanceof Cons cons
        ? Optional.of(new Construction(Tuple.CONS, cons.getItems(), true))
        : Optional.empty();
  }

  /** The phrases of a block after its declarations. */
  public static List<Phrase> main(Block block) {
    return block.isScoped() ? block.getSecond() : block.getFirst();
  }

  /** What tells the method from others. */
  public static String selector(Method method) {
    return Instance.selector(atom(method.getLabel()), method.getHead().size());
  }

  /** Whether the phrase gives an object a new state. */
  public static boolean changesState(EObject phrase) {
    return phrase instanceof Send || is(phrase, "<-");
  }
}
