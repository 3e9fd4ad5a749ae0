package dev.aion.dsl.msvl.parser;

import dev.aion.dsl.msvl.syntax.Block;
import dev.aion.dsl.msvl.syntax.Braces;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Group;
import dev.aion.dsl.msvl.syntax.Mention;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.Symbol;
import dev.aion.dsl.msvl.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.msvl.model.Operator;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The several ways to write one thing. */
public final class Spellings {
  private static final Map<Character, Character> ESCAPES =
      Map.of('n', '\n', 't', '\t', 'r', '\r', 'a', '\7', 'b', '\b', 'f', '\f', 'v', '\13');
  private static final Pattern ESCAPE =
      Pattern.compile("(?s)\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2})|(.))");

  private static final Map<String, Operator> OPERATORS =
      Arrays.stream(Operator.values())
          .collect(
              Collectors.toUnmodifiableMap(
                  Operator::symbol, each -> each, (paper, compiler) -> paper));

  private Spellings() {}

  /** The name that the element declares or refers to; empty if it has none, or none yet. */
  public static String name(EObject element) {
    if (element instanceof Symbol symbol) {
      return symbol.getName() == null ? "" : symbol.getName().strip();
    }
    return nameFeature(element) instanceof EReference link ? Nodes.linkText(element, link) : "";
  }

  /** The feature that has the element's name; null if it is of a kind that has none. */
  public static EStructuralFeature nameFeature(EObject element) {
    if (element instanceof Reference) {
      return SyntaxPackage.Literals.REFERENCE__TARGET;
    } else if (element instanceof Mention) {
      return SyntaxPackage.Literals.MENTION__TARGET;
    } else if (element instanceof Call) {
      return SyntaxPackage.Literals.CALL__FUNCTION;
    }
    return element instanceof Symbol ? SyntaxPackage.Literals.SYMBOL__NAME : null;
  }

  /** The usual spelling of a keyword or an operator. */
  public static String plain(String token) {
    return switch (token) {
      case "==" -> "=";
      case "\u2260" -> "!=";
      case "\u2264" -> "<=";
      case "\u2265" -> ">=";
      case "\u2212" -> "-";
      case "mod" -> "%";
      case "\u00AC" -> "!";
      case "\u21D0", "\u2190" -> "<==";
      case "\u25CB", "\u25EF" -> "next";
      case "\u2296" -> "prev";
      case "\u25A1" -> "alw";
      case "\u03B5" -> "empty";
      case "AND", "&&", "\u2227" -> "and";
      case "OR", "\u2228" -> "or";
      case "\u2225" -> "||";
      case "\u2203" -> "exists";
      case "\u2200" -> "forall";
      case "\u2208" -> "in";
      case "\u25C7" -> "som";
      case "=>", "\u2192" -> "->";
      case "\u2194" -> "<->";
      case "boolean" -> "bool";
      default -> token;
    };
  }

  public static Operator operator(String token) {
    return OPERATORS.get(plain(token));
  }

  /** The characters of a quotation with C's escapes. */
  public static String unquote(String quoted) {
    return ESCAPE
        .matcher(quoted.substring(1, quoted.length() - 1))
        .replaceAll(
            escape -> {
              String other = escape.group(3);
              int code =
                  other != null
                      ? ESCAPES.getOrDefault(other.charAt(0), other.charAt(0))
                      : escape.group(1) != null
                          ? Integer.parseInt(escape.group(1), 8)
                          : Integer.parseInt(escape.group(2), 16);
              return Matcher.quoteReplacement(Character.toString(code));
            });
  }

  /** The phrase inside brackets that hold nothing else. */
  public static EObject bare(EObject phrase) {
    if (phrase instanceof Group group && group.getParts().size() == 1) {
      return bare(group.getParts().get(0));
    } else if (phrase instanceof Braces braces && braces.getMore().isEmpty()) {
      return bare(braces.getBody());
    }
    return phrase instanceof Block block && block.getSteps().size() == 1
        ? bare(block.getSteps().get(0))
        : phrase;
  }
}
