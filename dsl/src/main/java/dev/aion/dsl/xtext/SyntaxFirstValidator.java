package dev.aion.dsl.xtext;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.validation.CancelableDiagnostician;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;

/** While a file does not parse, reports only that, and not the errors that follow from an error. */
public class SyntaxFirstValidator extends ResourceValidatorImpl {
  private static final int MOST = 10;

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    if (!((XtextResource) resource).getParseResult().hasSyntaxErrors()) {
      return super.validate(resource, mode, cancel);
    }
    List<Issue> all = new ArrayList<>();
    collectResourceDiagnostics(resource, cancel, all::add);
    all.removeIf(issue -> !PlainSyntaxErrors.CODE.equals(issue.getCode()));
    all.sort(Comparator.comparing(Issue::getOffset));
    List<Issue> kept = new ArrayList<>();
    int quietUntil = 0;
    for (Issue issue : all) {
      if (issue.getLineNumber() > quietUntil && kept.size() < MOST) {
        kept.add(issue);
      }
      quietUntil = issue.getLineNumber() + 1;
    }
    return kept;
  }

  /** Xtext would log a check's failure and carry on, as though the model had passed. */
  @Override
  protected void validate(
      Resource resource,
      EObject root,
      CheckMode mode,
      CancelIndicator cancel,
      IAcceptor<Issue> acceptor) {
    Map<Object, Object> context = new HashMap<>();
    context.put(CheckMode.KEY, mode);
    context.put(CancelableDiagnostician.CANCEL_INDICATOR, cancel);
    for (org.eclipse.emf.common.util.Diagnostic found :
        getDiagnostician().validate(root, context).getChildren()) {
      issueFromEValidatorDiagnostic(found, acceptor);
    }
  }
}
