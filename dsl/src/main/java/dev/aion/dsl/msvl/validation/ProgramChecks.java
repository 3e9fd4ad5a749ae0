package dev.aion.dsl.msvl.validation;

import dev.aion.dsl.msvl.Compilation;
import dev.aion.dsl.msvl.lowering.Findings;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.xtext.Checks;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;

/** Reports what lowering and analysis find. An issue's first datum is the name that it is about. */
public final class ProgramChecks extends Checks {

  @Check
  public void programCompiles(Document document) {
    Compilation.of(document, cancellation()).findings().forEach(this::report);
  }

  private void report(Findings.Finding finding) {
    String[] data =
        Stream.concat(
                Stream.of(finding.subject()),
                finding.other().map(other -> related(other, "The other one is here")).stream())
            .toArray(String[]::new);
    if (finding.isError()) {
      error(finding.message(), finding.place(), null, finding.code(), data);
    } else {
      warning(finding.message(), finding.place(), null, finding.code(), data);
    }
  }
}
