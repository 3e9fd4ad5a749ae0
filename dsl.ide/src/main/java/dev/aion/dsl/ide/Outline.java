package dev.aion.dsl.ide;

import java.util.List;
import java.util.stream.Stream;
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
      String label, String detail, Style style, Span span, Span focus, List<Item> children) {
    /** This entry and all below it, in the order of the text. */
    public Stream<Item> flattened() {
      return Stream.concat(Stream.of(this), children.stream().flatMap(Item::flattened));
    }
  }

  /** The top-level entries, in the order of the text. */
  List<Item> of(XtextResource resource);
}
