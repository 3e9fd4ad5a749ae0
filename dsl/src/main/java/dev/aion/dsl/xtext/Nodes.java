package dev.aion.dsl.xtext;

import dev.aion.solver.Location;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LineAndColumn;

/** Relates model elements to their text. */
public final class Nodes {
  private Nodes() {}

  /** The element's text, without comments and with single spaces. */
  public static String text(EObject element) {
    return NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
  }

  /** Where the element stands, without the comments before it. */
  public static Location location(String file, EObject element) {
    INode node = NodeModelUtils.getNode(element);
    LineAndColumn start = NodeModelUtils.getLineAndColumn(node, node.getOffset());
    LineAndColumn end = NodeModelUtils.getLineAndColumn(node, node.getEndOffset());
    return new Location(file, start.getLine(), start.getColumn(), end.getLine(), end.getColumn());
  }
}
