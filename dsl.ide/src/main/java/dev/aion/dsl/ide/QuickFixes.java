package dev.aion.dsl.ide;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.checking.Finding;
import java.util.List;

/** A language's repairs. */
public interface QuickFixes {
  /** Edits that do not overlap, under a title in the imperative. */
  record Fix(String title, List<Edit> edits) {
    /** A fix of one edit. */
    public Fix(String title, Span span, String text) {
      this(title, List.of(new Edit(span, text)));
    }
  }

  /** The repairs for one finding in the file, the likeliest first. */
  List<Fix> of(Finding finding, ModelFile resource);
}
