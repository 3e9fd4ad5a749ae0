package dev.aion.dsl.msvl.formatting;

import dev.aion.dsl.msvl.syntax.Assignment;
import dev.aion.dsl.msvl.syntax.Braces;
import dev.aion.dsl.msvl.syntax.Bracketed;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Chain;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Exists;
import dev.aion.dsl.msvl.syntax.Group;
import dev.aion.dsl.msvl.syntax.Modal;
import dev.aion.dsl.msvl.syntax.Prefix;
import dev.aion.dsl.msvl.syntax.PropertyBlock;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.Relation;
import dev.aion.dsl.msvl.syntax.Repeat;
import dev.aion.dsl.msvl.syntax.Row;
import dev.aion.dsl.xtext.Layout;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Spaces around operators, and two more of indentation for each line that left a bracket open. */
public class MsvlLayout extends Layout {
  private static final Set<String> CLOSERS = Set.of(")", "]", "}", "/>");

  @Override
  protected boolean isSpaced(ILeafNode left, ILeafNode right) {
    if (Set.of("(", "[", "..").contains(left.getText())
        || owner(left) instanceof Prefix
        || owner(left) instanceof Modal && !Character.isLetter(left.getText().charAt(0))) {
      return false;
    }
    EObject owner = owner(right);
    return switch (right.getText()) {
      case ",", ";", ":", ")", "]", "..", "#" -> false;
      case "->" -> !left.getText().equals("<");
      case "(" ->
          !(owner instanceof Call
              || owner instanceof Definition
              || owner instanceof Exists
              || owner(left) instanceof Modal);
      case "[" -> !(owner instanceof Reference || owner instanceof Declarator);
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
    Set<Integer> openLines = new HashSet<>();
    for (EObject outer = owner.eContainer(); outer != null; outer = outer.eContainer()) {
      if (outer instanceof Group
          || outer instanceof Braces
          || outer instanceof Call
          || outer instanceof Row
          || outer instanceof PropertyBlock
          || outer instanceof Bracketed
          || outer instanceof Repeat loop && !EcoreUtil2.isAncestor(loop.getCondition(), owner)) {
        openLines.add(line(outer));
      }
    }
    if (CLOSERS.contains(token.getText())) {
      openLines.remove(line(owner));
    }
    boolean continues =
        owner instanceof Chain
            || owner instanceof Relation
            || owner instanceof Assignment
            || token.getText().equals("for");
    return 2 * openLines.size() + (continues ? 2 : 0);
  }

  private static int line(EObject element) {
    return NodeModelUtils.getNode(element).getStartLine();
  }

  private static EObject owner(ILeafNode token) {
    return NodeModelUtils.findActualSemanticObjectFor(token);
  }
}
