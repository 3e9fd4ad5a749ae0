package dev.aion.dsl.spacetime.formatting;

import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Formal;
import dev.aion.dsl.spacetime.syntax.Group;
import dev.aion.dsl.spacetime.syntax.JavaText;
import dev.aion.dsl.spacetime.syntax.Loop;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Parallel;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Sequence;
import dev.aion.dsl.spacetime.syntax.Space;
import dev.aion.dsl.spacetime.syntax.Statement;
import dev.aion.dsl.spacetime.syntax.Universe;
import dev.aion.dsl.spacetime.syntax.When;
import dev.aion.dsl.xtext.Layout;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Two spaces for each line that left a block open. Java keeps its own shape, and moves as a whole.
 */
public class SpacetimeLayout extends Layout {
  private static final int INDENT = 2;
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", "@", "<", "-", "\u2212");
  private static final Set<String> OPERATORS = Set.of("||", "<>");
  private static final Set<String> OUTDENTED = Set.of("end", "else", "then", "}", "||", "<>");

  @Override
  protected boolean isSpaced(ILeafNode left, ILeafNode right) {
    EObject owner = owner(right);
    if (owner instanceof JavaText && owner(left) == owner) {
      return left.getEndOffset() < right.getOffset();
    }
    if (TIGHT_AFTER.contains(left.getText())) {
      return false;
    }
    if (left.getText().equals(".")) {
      return owner(left) instanceof Formal && !right.getText().equals(".");
    }
    return switch (right.getText()) {
      case ",", ";", ")", "[", "]", "<", ">", "." -> false;
      case "(" -> owner instanceof Group || owner instanceof JavaText;
      case "<>" -> owner instanceof Parallel;
      case "}" -> !left.getText().equals("{");
      default -> true;
    };
  }

  @Override
  protected boolean startsLine(ILeafNode left, ILeafNode right) {
    return false;
  }

  @Override
  protected int indentation(ILeafNode token) {
    EObject owner = owner(token);
    if (owner instanceof JavaText) {
      return Math.max(
          0,
          INDENT
              + margin(token)
              - margin(NodeModelUtils.getNode(EcoreUtil2.getContainerOfType(owner, Member.class))));
    }
    boolean outdented = OUTDENTED.contains(token.getText()) && isBlock(owner);
    boolean starts = false;
    Set<Integer> openLines = new HashSet<>();
    int afterOperators = 0;
    for (EObject outer = owner; outer != null; outer = outer.eContainer()) {
      INode node = NodeModelUtils.getNode(outer);
      if (node.getOffset() == token.getOffset()) {
        starts |=
            outer instanceof Statement
                || outer instanceof Member
                || outer.eContainer() instanceof Document;
      } else if (isBlock(outer)) {
        openLines.add(node.getStartLine());
      }
      afterOperators += outer instanceof Sequence && followsLeadingOperator(node) ? 1 : 0;
    }
    if (outdented) {
      openLines.remove(NodeModelUtils.getNode(owner).getStartLine());
    }
    boolean continues =
        !starts && !outdented && !(owner instanceof Document) && !isAnnotated(token, owner);
    return INDENT * openLines.size() + afterOperators + (continues ? 2 * INDENT : 0);
  }

  private static boolean isAnnotated(ILeafNode token, EObject owner) {
    Member member = EcoreUtil2.getContainerOfType(owner, Member.class);
    return member != null
        && (owner == member
            || NodeModelUtils.getNode(member.getSymbol()).getOffset() == token.getOffset());
  }

  private static boolean isBlock(EObject element) {
    return element instanceof ClassDeclaration
        || element instanceof Process
        || element instanceof Space
        || element instanceof Loop
        || element instanceof When
        || element instanceof Parallel
        || element instanceof Universe;
  }

  private static boolean followsLeadingOperator(INode node) {
    return OPERATORS.contains(before(node).strip());
  }

  private static int margin(INode node) {
    String before = before(node).replace("\t", "  ");
    return before.length() - before.stripLeading().length();
  }

  /** The text on the node's line, up to the node. */
  private static String before(INode node) {
    String text = node.getRootNode().getText();
    int start = node.getOffset();
    while (start > 0 && "\r\n".indexOf(text.charAt(start - 1)) < 0) {
      start--;
    }
    return text.substring(start, node.getOffset());
  }

  private static EObject owner(ILeafNode token) {
    return NodeModelUtils.findActualSemanticObjectFor(token);
  }
}
