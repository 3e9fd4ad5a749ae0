package dev.aion.dsl.spacetime.validation;

import dev.aion.dsl.spacetime.Compilation;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.xtext.Checks;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;

/** Reports what compiling finds. An issue's first datum is the suggestion for its quick fix. */
public final class DocumentChecks extends Checks {

  @Check
  public void documentCompiles(Document document) {
    for (Findings.Finding finding : Compilation.of(document).check(cancellation())) {
      String[] data =
          Stream.concat(
                  Stream.of(finding.suggestion()),
                  finding.notes().stream().map(note -> related(note.element(), note.message())))
              .toArray(String[]::new);
      report(finding.isError(), finding.code(), finding.message(), finding.region(), data);
    }
  }
}
