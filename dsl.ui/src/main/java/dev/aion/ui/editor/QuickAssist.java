package dev.aion.ui.editor;

import dev.aion.dsl.Lines;
import dev.aion.dsl.ide.Span;
import dev.aion.ui.build.Repair;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;

/**
 * The quick fixes of the problems on the caret's line. Eclipse adds those of a marker at the caret.
 */
public final class QuickAssist implements IQuickAssistProcessor {
  private static final class Fix extends PlainProposal {
    private final Repair repair;

    Fix(Repair repair) {
      this.repair = repair;
    }

    @Override
    public String getDisplayString() {
      return repair.title();
    }

    @Override
    public void apply(IDocument document) {
      Edits.apply(document, repair);
    }
  }

  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    IDocument document = context.getSourceViewer().getDocument();
    String text = document.get();
    Lines lines = new Lines(text);
    int line = lines.line(context.getOffset());
    Span whole = new Span(lines.offset(line, 1), lines.endOf(line));
    boolean marked = LiveProblems.markedFile(document).isPresent();
    return Session.of(context.getSourceViewer()).map(Session::problems).orElse(List.of()).stream()
        .filter(problem -> problem.span().touches(whole))
        .filter(problem -> !marked || !problem.span().touches(Span.at(context.getOffset())))
        .flatMap(problem -> Repair.of(text, problem).stream())
        .map(Fix::new)
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof LiveProblems.Squiggle squiggle && squiggle.fixable;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
