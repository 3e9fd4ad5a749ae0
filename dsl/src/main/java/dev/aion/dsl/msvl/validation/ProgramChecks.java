package dev.aion.dsl.msvl.validation;

import com.google.inject.Inject;
import dev.aion.dsl.msvl.Compilation;
import dev.aion.dsl.msvl.lowering.Findings;
import dev.aion.dsl.msvl.syntax.Document;
import dev.aion.dsl.xtext.Checks;
import java.util.stream.Stream;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.eclipse.xtext.validation.Check;

/** Reports what lowering and analysis find. An issue's first datum is the name that it is about. */
final class ProgramChecks extends Checks {
  @Inject private OperationCanceledManager cancellations;

  @Check
  public void programCompiles(Document document) {
    Object indicator = getContext().get(CancelableDiagnostician.CANCEL_INDICATOR);
    Compilation.of(document, () -> cancellations.checkCanceled((CancelIndicator) indicator))
        .findings()
        .forEach(this::report);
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
