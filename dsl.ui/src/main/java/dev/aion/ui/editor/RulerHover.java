package dev.aion.ui.editor;

import dev.aion.dsl.Lines;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Span;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextInputListener;
import org.eclipse.jface.text.source.IAnnotationHover;
import org.eclipse.jface.text.source.IAnnotationHoverExtension;
import org.eclipse.jface.text.source.ILineRange;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.LineRange;
import org.eclipse.jface.text.source.SourceViewer;

/** Explains a line's problems in the ruler as {@link Hover} does in the text. */
record RulerHover(Session session)
    implements IAnnotationHover, IAnnotationHoverExtension, ITextInputListener {
  /** The viewer has been configured by now, and takes its ruler's hover just after this. */
  @Override
  public void inputDocumentAboutToBeChanged(IDocument before, IDocument after) {
    if (session.viewer() instanceof SourceViewer viewer) {
      viewer.setAnnotationHover(this);
    }
  }

  @Override
  public void inputDocumentChanged(IDocument before, IDocument after) {}

  /** Null means that there is nothing to show. */
  @Override
  public Object getHoverInfo(ISourceViewer viewer, ILineRange range, int visibleLines) {
    Lines lines = new Lines(viewer.getDocument().get());
    int line = Math.min(range.getStartLine() + 1, lines.count());
    List<Analysis.Problem> problems =
        session.problems().stream()
            .filter(each -> each.diagnostic().location().line() == line)
            .toList();
    String marks =
        Hover.runMarks(viewer, new Span(lines.offset(line, 1), lines.endOf(line)))
            .collect(Collectors.joining("\n\n"));
    return problems.isEmpty() && marks.isEmpty() ? null : new Hover.Content(problems, marks);
  }

  /** Only a viewer that knows no controls would ask this. */
  @Override
  public String getHoverInfo(ISourceViewer viewer, int line) {
    return null;
  }

  @Override
  public ILineRange getHoverLineRange(ISourceViewer viewer, int line) {
    return new LineRange(line, 1);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell -> new HoverControl(shell, session);
  }

  @Override
  public boolean canHandleMouseCursor() {
    return true;
  }
}
