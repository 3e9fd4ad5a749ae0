package dev.aion.dsl.xtext;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.xtext.diagnostics.AbstractDiagnostic;

/** What can be said of a file's tokens. A language overrides this to name likelier causes. */
public class SyntaxErrors {
  private static final int MOST = 10;

  /**
   * Why the file cannot be read; empty if it can. An error on the line after another is left out,
   * since it usually follows from that.
   */
  public List<Finding> of(ModelFile file, Cancellation cancellation) {
    List<AbstractDiagnostic> errors =
        file.getErrors().stream()
            .filter(AbstractDiagnostic.class::isInstance)
            .map(AbstractDiagnostic.class::cast)
            .filter(error -> PlainSyntaxErrors.CODE.equals(error.getCode()))
            .sorted(Comparator.comparing(AbstractDiagnostic::getOffset))
            .toList();
    List<Finding> kept = new ArrayList<>();
    int quietUntil = 0;
    for (AbstractDiagnostic error : errors) {
      Location place = file.location(error.getOffset(), error.getOffset() + error.getLength());
      if (place.line() > quietUntil && kept.size() < MOST) {
        kept.add(Finding.error(place, PlainSyntaxErrors.CODE, error.getMessage()));
      }
      quietUntil = place.line() + 1;
    }
    return kept;
  }

  /**
   * Whether the language's reader skips damaged text itself, so that its checks can take a file
   * that does not parse, and need no {@link Recovery}. All that they find is then reported.
   */
  public boolean skipsDamage() {
    return false;
  }

  /** Adds or rewords findings by what the tokens show, after each pass and whatever it found. */
  public void review(ModelFile file, Diagnostics diagnostics) {}
}
