package dev.aion.ui.editor;

import dev.aion.dsl.ide.Span;
import dev.aion.ui.build.Repair;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;

/** The quick fixes of problems that have no markers. */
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
    IAnnotationModel model = context.getSourceViewer().getAnnotationModel();
    Span caret = Span.at(context.getOffset());
    List<ICompletionProposal> fixes = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position at = model.getPosition(annotation);
              if (annotation instanceof LiveProblems.Squiggle squiggle
                  && at != null
                  && caret.touches(new Span(at.offset, at.offset + at.length))) {
                squiggle.repairs.forEach(repair -> fixes.add(new Fix(repair)));
              }
            });
    return fixes.toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return annotation instanceof LiveProblems.Squiggle squiggle && !squiggle.repairs.isEmpty();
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
