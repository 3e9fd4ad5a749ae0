package dev.aion.dsl.xtext;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.TerminalRule;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;

/**
 * A formatter that settles spaces and indentation, and keeps the author's line breaks and comments.
 * A language says what belongs between two tokens; nothing but white space ever changes.
 */
public abstract class Layout {
  private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

  /** Whether a space parts two tokens on one line. */
  protected abstract boolean isSpaced(ILeafNode left, ILeafNode right);

  /** Whether the right token starts a line, even if its author did not start one. */
  protected abstract boolean startsLine(ILeafNode left, ILeafNode right);

  /** The spaces before a token that starts a line, and before the comments above it. */
  protected abstract int indentation(ILeafNode token);

  /** Whether the text parses. Other text is left alone. */
  protected boolean isReadable(XtextResource resource) {
    return !resource.getParseResult().hasSyntaxErrors();
  }

  /** The resource's text laid out; empty if it does not parse. */
  public final Optional<String> format(XtextResource resource) {
    if (!isReadable(resource)) {
      return Optional.empty();
    }
    ICompositeNode root = resource.getParseResult().getRootNode();
    Matcher first = LINE_END.matcher(root.getText());
    String lineEnd = first.find() ? first.group() : "\n";
    StringBuilder text = new StringBuilder();
    List<ILeafNode> gap = new ArrayList<>();
    ILeafNode previous = null;
    for (ILeafNode leaf : root.getLeafNodes()) {
      if (leaf.isHidden()) {
        gap.add(leaf);
      } else {
        separate(previous, gap, leaf, lineEnd, text);
        text.append(leaf.getText());
        gap.clear();
        previous = leaf;
      }
    }
    comments(gap, "", lineEnd, text);
    return Optional.of(text.isEmpty() ? "" : text + lineEnd);
  }

  private void separate(
      ILeafNode left, List<ILeafNode> gap, ILeafNode right, String lineEnd, StringBuilder text) {
    boolean starts = left != null && startsLine(left, right);
    boolean broken = gap.stream().anyMatch(leaf -> LINE_END.matcher(leaf.getText()).find());
    String indent = starts || broken ? " ".repeat(indentation(right)) : "";
    int before = text.length();
    int breaks = comments(gap, indent, lineEnd, text);
    if (breaks > 0 || starts && !broken) {
      space(Math.max(1, breaks), indent, lineEnd, text);
    } else if (text.length() > before || left != null && isSpaced(left, right)) {
      text.append(' ');
    }
  }

  /** Writes the gap's comments, and returns the number of line breaks after the last. */
  private static int comments(
      List<ILeafNode> gap, String indent, String lineEnd, StringBuilder text) {
    int breaks = 0;
    for (ILeafNode leaf : gap) {
      if (isWhiteSpace(leaf)) {
        breaks = (int) LINE_END.matcher(leaf.getText()).results().count();
      } else {
        space(breaks, indent, lineEnd, text);
        text.append(leaf.getText().stripTrailing());
        breaks = 0;
      }
    }
    return breaks;
  }

  private static void space(int breaks, String indent, String lineEnd, StringBuilder text) {
    if (!text.isEmpty()) {
      text.append(breaks == 0 ? " " : lineEnd.repeat(Math.min(breaks, 2)) + indent);
    }
  }

  /** Whether a hidden token is white space, and not a comment. */
  public static boolean isWhiteSpace(ILeafNode leaf) {
    return leaf.getGrammarElement() instanceof TerminalRule rule && rule.getName().equals("WS");
  }
}
