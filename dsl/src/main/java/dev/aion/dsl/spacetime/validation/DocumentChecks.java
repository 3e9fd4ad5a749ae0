package dev.aion.dsl.spacetime.validation;

import com.google.inject.Inject;
import dev.aion.dsl.spacetime.Compilation;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.xtext.Checks;
import java.util.stream.Stream;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.eclipse.xtext.validation.Check;

/** Reports what compiling finds. An issue's first datum is the suggestion for its quick fix. */
final class DocumentChecks extends Checks {
  @Inject private OperationCanceledManager cancellations;

  @Check
  public void documentCompiles(Document document) {
    CancelIndicator indicator =
        (CancelIndicator) getContext().get(CancelableDiagnostician.CANCEL_INDICATOR);
    for (Findings.Finding finding :
        Compilation.of(document).check(() -> cancellations.checkCanceled(indicator))) {
      String[] data =
          Stream.concat(
                  Stream.of(finding.suggestion()),
                  finding.notes().stream().map(note -> related(note.element(), note.message())))
              .toArray(String[]::new);
      ITextRegion at = finding.region();
      if (finding.isError()) {
        acceptError(
            finding.message(), document, at.getOffset(), at.getLength(), finding.code(), data);
      } else {
        acceptWarning(
            finding.message(), document, at.getOffset(), at.getLength(), finding.code(), data);
      }
    }
  }
}
