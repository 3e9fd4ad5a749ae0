package dev.aion.dsl.ide;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Issue;

/** A stretch of a document, in UTF-16 units from 0; the end is exclusive. */
public record Span(int start, int end) {
  /** The empty stretch at an offset. */
  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  /** The text that a node covers, without the comments before it. */
  public static Span of(INode node) {
    return new Span(node.getOffset(), node.getEndOffset());
  }

  /** The text of a model element. */
  public static Span of(EObject element) {
    return of(NodeModelUtils.findActualNodeFor(element));
  }

  /** The text that an issue marks. */
  public static Span of(Issue issue) {
    return new Span(issue.getOffset(), issue.getOffset() + issue.getLength());
  }

  /** This stretch of the text. */
  public String of(String text) {
    return text.substring(start, end);
  }

  public int length() {
    return end - start;
  }

  /** Whether the two overlap or meet. */
  public boolean touches(Span other) {
    return start <= other.end && other.start <= end;
  }
}
