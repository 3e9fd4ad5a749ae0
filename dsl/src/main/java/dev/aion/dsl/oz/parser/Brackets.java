package dev.aion.dsl.oz.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;

/** Which token closes which, for text that need not parse. */
public final class Brackets {
  private static final Set<String> CLOSERS = Set.of("end", "fi", "ro", "}", ")", "]", ">>");

  private Brackets() {}

  /** The token that closes what this one opens; empty if it opens nothing. */
  public static String closerOf(String token) {
    return switch (token) {
      case "local", "proc", "fun", "case", "create", "meth" -> "end";
      case "if" -> "fi";
      case "or" -> "ro";
      case "declare" -> "in";
      case "{" -> "}";
      case "[" -> "]";
      case "<<" -> ">>";
      default -> token.endsWith("(") ? ")" : "";
    };
  }

  /** Whether the token can do nothing but close something. */
  public static boolean isCloser(String token) {
    return CLOSERS.contains(token);
  }

  /** The tokens that are neither white space nor comments. */
  public static List<ILeafNode> tokens(INode root) {
    List<ILeafNode> tokens = new ArrayList<>();
    for (ILeafNode leaf : root.getLeafNodes()) {
      if (!leaf.isHidden() && leaf.getTotalLength() > 0) {
        tokens.add(leaf);
      }
    }
    return tokens;
  }
}
