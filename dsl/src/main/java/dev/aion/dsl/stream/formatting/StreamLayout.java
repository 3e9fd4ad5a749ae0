package dev.aion.dsl.stream.formatting;

import dev.aion.dsl.stream.parser.Spellings;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Forall;
import dev.aion.dsl.stream.syntax.Prefix;
import dev.aion.dsl.stream.syntax.Range;
import dev.aion.dsl.stream.syntax.Row;
import dev.aion.dsl.stream.syntax.Statement;
import dev.aion.dsl.xtext.Layout;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** One statement on a line, spaces around operators, and bodies and continuations indented. */
public class StreamLayout extends Layout {
  private static final int BODY = 2;
  private static final int CONTINUATION = 4;
  private static final Set<String> TIGHT_BEFORE = Set.of(",", ";", ")", "]", "..");
  private static final Set<String> TIGHT_AFTER = Set.of("(", "[", "..");

  @Override
  protected boolean isSpaced(ILeafNode left, ILeafNode right) {
    String before = left.getText();
    String after = right.getText();
    if (TIGHT_AFTER.contains(before) || TIGHT_BEFORE.contains(after)) {
      return false;
    }
    if (after.equals("[")) {
      return owner(right) instanceof Range;
    }
    if (before.equals("{") || after.equals("}")) {
      return owner(before.equals("{") ? left : right) instanceof Forall;
    }
    if (Spellings.plain(before).equals("-")) {
      return !(owner(left) instanceof Prefix);
    }
    return !(after.equals("(")
        && left.getGrammarElement() instanceof Keyword
        && List.of("abs", "sum", "any", "all").contains(before));
  }

  @Override
  protected boolean startsLine(ILeafNode left, ILeafNode right) {
    if (isBlockBrace(right, "}") || isBlockBrace(left, "{")) {
      return true;
    }
    boolean ended =
        left.getText().equals(";")
            || isBlockBrace(left, "}")
            || startsStatement(right) && !isOnlyBody(right);
    return ended && !right.getText().equals(";");
  }

  @Override
  protected int indentation(ILeafNode token) {
    EObject owner = owner(token);
    int indentation = 0;
    boolean inRow = false;
    for (EObject outer = owner.eContainer(); outer != null; outer = outer.eContainer()) {
      boolean body = outer instanceof Forall forall && !isWithin(owner, forall.getIteration());
      inRow |= outer instanceof Row;
      indentation += body || outer instanceof Row ? BODY : 0;
    }
    if (owner instanceof Row) {
      return indentation + (token.getText().equals(",") ? BODY : 0);
    }
    boolean aligned =
        inRow || owner instanceof Forall || owner instanceof Document || startsStatement(token);
    return indentation + (aligned ? 0 : CONTINUATION);
  }

  private static boolean isWithin(EObject element, EObject ancestor) {
    return EcoreUtil2.isAncestor(ancestor, element);
  }

  private static boolean isBlockBrace(ILeafNode token, String brace) {
    return token.getText().equals(brace) && owner(token) instanceof Forall;
  }

  private static boolean startsStatement(ILeafNode token) {
    Statement statement = statement(token);
    return statement != null && NodeModelUtils.getNode(statement).getOffset() == token.getOffset();
  }

  /** The body of a {@code forall} without braces may stay on the line of its head. */
  private static boolean isOnlyBody(ILeafNode token) {
    return statement(token).eContainer() instanceof Forall forall
        && forall.getRules().get(0) == statement(token);
  }

  private static Statement statement(ILeafNode token) {
    return EcoreUtil2.getContainerOfType(owner(token), Statement.class);
  }

  private static EObject owner(ILeafNode token) {
    return NodeModelUtils.findActualSemanticObjectFor(token);
  }
}
