package dev.aion.dsl.xtext;

import com.google.inject.Inject;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Stop;
import dev.aion.solver.StoppedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.IAcceptor;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.LineAndColumn;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;

/** While a file does not parse, reports only that, and not the errors that follow from an error. */
public class SyntaxFirstValidator extends ResourceValidatorImpl {
  private static final int MOST = 10;

  @Inject private Checks checks;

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

  @Override
  protected void resolveProxies(Resource resource, CancelIndicator cancel) {
    if (!(((XtextResource) resource).getLinker() instanceof LeanLinker)) {
      super.resolveProxies(resource, cancel);
    }
  }

  /** Xtext's own way would turn a check's failure, even lack of memory, into an issue. */
  @Override
  protected void validate(
      Resource resource,
      EObject root,
      CheckMode mode,
      CancelIndicator cancel,
      IAcceptor<Issue> acceptor) {
    Cancellation cancellation =
        () -> {
          if (cancel != null && cancel.isCanceled()) {
            throw new StoppedException(Stop.CANCELLED);
          }
        };
    Map<Object, Object> context =
        new HashMap<>(Map.of(CheckMode.KEY, mode, Cancellation.class, cancellation));
    BasicDiagnostic found = new BasicDiagnostic();
    checks.validate(root, found, context);
    List<Class<?>> inner =
        checks.subjects().stream()
            .filter(type -> type == EObject.class || !type.isInstance(root))
            .toList();
    if (!inner.isEmpty()) {
      root.eAllContents()
          .forEachRemaining(
              element -> {
                cancellation.poll();
                if (inner.stream().anyMatch(type -> type.isInstance(element))) {
                  checks.validate(element, found, context);
                }
              });
    }
    found.getChildren().forEach(each -> issueFromEValidatorDiagnostic(each, acceptor));
  }

  /** An error that a subclass finds in text that does not parse; the node is any of that text. */
  protected static Issue error(
      INode node, ITextRegion at, String code, String message, String... data) {
    int end = at.getOffset() + at.getLength();
    LineAndColumn from = NodeModelUtils.getLineAndColumn(node, at.getOffset());
    LineAndColumn to = NodeModelUtils.getLineAndColumn(node, end);
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setSeverity(Severity.ERROR);
    issue.setCode(code);
    issue.setMessage(message);
    issue.setData(data);
    issue.setOffset(at.getOffset());
    issue.setLength(at.getLength());
    issue.setLineNumber(from.getLine());
    issue.setColumn(from.getColumn());
    issue.setLineNumberEnd(to.getLine());
    issue.setColumnEnd(to.getColumn());
    return issue;
  }
}
