package dev.aion.dsl.ide;

import org.eclipse.xtext.nodemodel.INode;

/** A stretch of a document, in UTF-16 units from 0; the end is exclusive. */
public record Span(int start, int end) {
  /** The text that a node covers, without the comments before it. */
  public static Span of(INode node) {
    return new Span(node.getOffset(), node.getEndOffset());
  }

  public int length() {
    return end - start;
  }
}
