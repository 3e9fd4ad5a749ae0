package dev.aion.dsl.ide;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Location;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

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

  /** The text at a place in the file. */
  public static Span of(Location place, ModelFile file) {
    return new Span(file.lines().start(place), file.lines().end(place));
  }

  /** The word that the offset is in or beside; empty if there is none. */
  public static Span wordAt(String text, int offset) {
    int start = offset;
    int end = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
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
