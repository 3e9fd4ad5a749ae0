package dev.aion.dsl.ide;

import java.util.List;
import org.eclipse.xtext.resource.XtextResource;

/** A language's structure. An item that spans several lines can also be folded. */
public interface Outline {
  /**
   * One entry.
   *
   * @param label not empty
   * @param focus what to select, within the span
   */
  record Item(
      String label, String detail, Style style, Span span, Span focus, List<Item> children) {}

  /** The top-level entries, in the order of the text. */
  List<Item> of(XtextResource resource);
}
