package dev.aion.dsl.ide;

import java.util.List;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.Issue;

/** A language's repairs. */
public interface QuickFixes {
  /** Edits that do not overlap, under a title in the imperative. */
  record Fix(String title, List<Edit> edits) {
    /** A fix of one edit. */
    public Fix(String title, Span span, String text) {
      this(title, List.of(new Edit(span, text)));
    }
  }

  /** The repairs for one issue, the likeliest first. */
  List<Fix> of(Issue issue, XtextResource resource);
}
