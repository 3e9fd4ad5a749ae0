package dev.aion.dsl.qchr.formatting;

import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.qchr.parser.Typography;
import dev.aion.dsl.qchr.syntax.Clause;
import dev.aion.dsl.qchr.syntax.Group;
import dev.aion.dsl.xtext.Layout;
import dev.aion.solver.Cancellation;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/**
 * Starts each clause on a line, indents what continues one, and spaces arrows and commas. Elsewhere
 * a space can change how Prolog reads a term, so the author's choice stays.
 */
public class QchrLayout extends Layout {
  private static final Set<String> SPACED =
      Set.of("<=>", "==>", "--->", "@", "\\", "|", ";", "->", ":-", "?-");
  private static final Set<String> OPENING = Set.of("(", "[", "{");
  private static final Set<String> CLOSING = Set.of(")", "]", "}");
  private static final int CONTINUED = 4;
  private static final int NESTED = 2;

  @Override
  protected boolean isSpaced(ILeafNode left, ILeafNode right) {
    String before = left.getText();
    String after = right.getText();
    boolean written = left.getEndOffset() < right.getOffset();
    if (isEnd(right)) {
      return written && is(left, "SYMBOL");
    }
    if (after.equals(",") || CLOSING.contains(after) || OPENING.contains(before)) {
      return false;
    }
    if (before.equals(",") || is(right, "QUANTIFIER")) {
      return true;
    }
    return written || isArrow(right) || isArrow(left) && !after.equals("(");
  }

  private static boolean isArrow(ILeafNode token) {
    return SPACED.contains(Typography.operator(Typography.word(token.getText())))
        && !(token.getSemanticElement() instanceof Group group
            && (group.getOpen().equals("[") || token.getText().equals("\\")));
  }

  @Override
  protected boolean startsLine(ILeafNode left, ILeafNode right) {
    return isEnd(left) || is(left, "JAVA");
  }

  @Override
  protected int indentation(ILeafNode token) {
    EObject owner = token.getSemanticElement();
    Clause clause = EcoreUtil2.getContainerOfType(owner, Clause.class);
    if (clause == null || NodeModelUtils.getNode(clause).getOffset() == token.getOffset()) {
      return 0;
    }
    boolean bracket = OPENING.contains(token.getText()) || CLOSING.contains(token.getText());
    int depth = bracket ? -1 : 0;
    for (EObject outer = owner; outer instanceof Group; outer = outer.eContainer()) {
      depth++;
    }
    return CONTINUED + NESTED * depth;
  }

  private static boolean isEnd(ILeafNode token) {
    return is(token, "END");
  }

  private static boolean is(ILeafNode token, String terminal) {
    return token.getGrammarElement() instanceof RuleCall call
        && call.getRule().getName().equals(terminal);
  }

  @Override
  protected boolean isReadable(XtextResource resource) {
    return super.isReadable(resource) && !Reading.of(resource, Cancellation.NEVER).isHalfTyped();
  }
}
