package dev.aion.dsl.oz.scoping;

import dev.aion.dsl.oz.syntax.Atom;
import dev.aion.dsl.oz.syntax.Binary;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Compound;
import dev.aion.dsl.oz.syntax.Group;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Numeral;
import dev.aion.dsl.oz.syntax.Pair;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.Send;
import dev.aion.solver.oz.machine.Arithmetic;
import dev.aion.solver.oz.machine.Instance;
import dev.aion.solver.oz.machine.Tuple;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;

/** What the tokens of a phrase stand for, whichever way they were typed. */
public final class Syntax {
  private Syntax() {}

  /** A variable's name, without backquotes; empty while it is not typed yet. */
  public static String name(Identifier identifier) {
    String text = identifier.getName() == null ? "" : identifier.getName();
    return text.startsWith("`") ? ascii(text.substring(1, text.length() - 1)) : text;
  }

  /** An operator's ASCII spelling. */
  public static String operator(Binary binary) {
    return ascii(binary.getOperator());
  }

  /** The ASCII spelling of a token. */
  public static String ascii(String token) {
    return switch (token) {
      case "\u2190" -> "<-";
      case "\u2264" -> "=<";
      case "\u2264'" -> "=<'";
      case "\u2265" -> ">=";
      case "\u2260" -> "\\=";
      case "\u25A1" -> "[]";
      default -> token;
    };
  }

  /** Whether the phrase is an infix operation with this operator. */
  public static boolean is(EObject phrase, String operator) {
    return phrase instanceof Binary binary && operator(binary).equals(operator);
  }

  /** Whether the phrase is this atom. */
  public static boolean isAtom(EObject phrase, String text) {
    return phrase instanceof Atom atom && text.equals(atom.getText());
  }

  /** Whether the operator stands for a procedure of two arguments and no result. */
  public static boolean isRelation(Binary binary) {
    return Set.of("<", ">", "=<", ">=", "\\=", "=<'").contains(operator(binary));
  }

  /** The interned atom that an atom or a label stands for. */
  public static String atom(String token) {
    String text = token.endsWith("(") ? token.substring(0, token.length() - 1) : token;
    if (!text.startsWith("'")) {
      return text.intern();
    }
    return Pattern.compile("\\\\(.)")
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
    return Arithmetic.normal(new BigInteger(digits.replace('~', '-')));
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

  /** A tuple, in any of its notations but square brackets. */
  public record Construction(String label, List<Phrase> items) {}

  /** The tuple that the phrase builds, if it is one. */
  public static Optional<Construction> construction(Phrase phrase) {
    if (phrase instanceof Compound compound) {
      return Optional.of(new Construction(atom(compound.getLabel()), compound.getItems()));
    }
    if (phrase instanceof Pair pair) {
      return Optional.of(new Construction(Tuple.PAIR, pair.getItems()));
    }
    return phrase instanceof Binary cons && is(cons, Tuple.CONS)
        ? Optional.of(new Construction(Tuple.CONS, Arrays.asList(cons.getLeft(), cons.getRight())))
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
