package dev.aion.ui.build;

import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Edit;
import java.util.List;

/**
 * A quick fix, with a fingerprint of the text that its edits were made for.
 *
 * @param fingerprint the hash code of that text
 */
public record Repair(String title, List<Edit> edits, int fingerprint) {
  /** The repairs for a problem of the text. */
  public static List<Repair> of(String text, Analysis.Problem problem) {
    return problem.fixes().stream()
        .map(fix -> new Repair(fix.title().replace('`', '\''), fix.edits(), text.hashCode()))
        .toList();
  }

  /** Whether the edits apply to this text. */
  public boolean fits(String text) {
    return text.hashCode() == fingerprint;
  }
}
