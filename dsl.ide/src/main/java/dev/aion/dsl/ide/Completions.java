package dev.aion.dsl.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;

/** What a language proposes besides the keywords that its grammar allows at a place. */
public interface Completions {
  /**
   * A template, with fields written {@code ${1:name}}.
   *
   * @param trigger it is proposed where this keyword, or a call of this rule, may stand
   */
  record Snippet(String trigger, String label, String template) {}

  /** A name that may be written. */
  record Candidate(String name, Style style, String detail, String description) {
    /** One of which there is no more to say. */
    public Candidate(String name, Style style, String detail) {
      this(name, style, detail, "");
    }
  }

  List<Snippet> snippets();

  /**
   * The names that fit where the grammar expects the element, nearest first.
   *
   * @param context the innermost model element at the offset
   */
  List<Candidate> names(AbstractElement expected, EObject context, int offset);
}
