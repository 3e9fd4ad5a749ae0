package dev.aion.dsl.xtext;

import dev.aion.solver.Location;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Relates model elements to their text. */
public final class Nodes {
  private static final int EXCERPT = 70;

  private Nodes() {}

  /** The element's text, without comments and with single spaces. */
  public static String text(EObject element) {
    return NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
  }

  /** The start of the element's {@link #text}, short enough for a label. */
  public static String excerpt(EObject element) {
    String text = text(element);
    return text.length() <= EXCERPT ? text : text.substring(0, EXCERPT - 3) + "...";
  }

  /** The comment lines right above the element, without their marks; perhaps empty. */
  public static String commentBefore(EObject element) {
    StringBuilder comment = new StringBuilder();
    int offset = NodeModelUtils.getNode(element).getOffset();
    ICompositeNode root = NodeModelUtils.getNode(element).getRootNode();
    for (ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(root, offset - 1);
        leaf != null && leaf.isHidden();
        leaf = NodeModelUtils.findLeafNodeAtOffset(root, leaf.getTotalOffset() - 1)) {
      if (!Layout.isWhiteSpace(leaf) && startsLine(leaf)) {
        comment.insert(0, leaf.getText().replaceAll("(?m)^\\s*[/*%']+|\\*/$", "") + " ");
      } else if (!Layout.isWhiteSpace(leaf) || leaf.getText().matches("(?s).*\\n.*\\n.*")) {
        break;
      }
    }
    return comment.toString().strip().replaceAll("\\s+", " ");
  }

  private static boolean startsLine(ILeafNode leaf) {
    ILeafNode before =
        NodeModelUtils.findLeafNodeAtOffset(leaf.getRootNode(), leaf.getTotalOffset() - 1);
    return before == null
        || before.getTotalOffset() == 0 && before.isHidden()
        || before.getText().matches("(?s).*\\R\\h*");
  }

  /** Where the element stands, without the comments before it. */
  public static Location location(EObject element) {
    return ModelFile.of(element).location(NodeModelUtils.getNode(element));
  }

  /**
   * Where one value of its feature stands; or the whole element, if the feature has none or is
   * null.
   */
  public static Location location(EObject element, EStructuralFeature feature, int index) {
    List<INode> nodes =
        feature == null ? List.of() : NodeModelUtils.findNodesForFeature(element, feature);
    return Math.max(0, index) < nodes.size()
        ? ModelFile.of(element).location(nodes.get(Math.max(0, index)))
        : location(element);
  }

  /** The name that a cross-reference is written with, whether or not it means anything. */
  public static String linkText(EObject element, EReference reference) {
    List<INode> nodes = NodeModelUtils.findNodesForFeature(element, reference);
    return nodes.isEmpty() ? "" : NodeModelUtils.getTokenText(nodes.get(0));
  }
}
