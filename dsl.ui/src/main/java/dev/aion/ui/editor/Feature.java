package dev.aion.ui.editor;

import dev.aion.dsl.ide.Span;
import java.util.Collection;
import java.util.Map;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;

/**
 * A part of the editor that follows the viewer's {@link Session} for as long as it is installed.
 */
abstract class Feature implements IReconciler, Session.Listener {
  private Session session;

  @Override
  public void install(ITextViewer viewer) {
    session = Session.open(viewer);
    session.listen(this);
  }

  @Override
  public void uninstall() {
    session.forget(this);
  }

  /** The session reconciles for all features at once. */
  @Override
  public final IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }

  final Session session() {
    return session;
  }

  /** Swaps annotations in one step, if the viewer has anywhere to show them. */
  final void annotate(Collection<Annotation> before, Map<Annotation, Position> after) {
    if (session.viewer() instanceof ISourceViewer source
        && source.getAnnotationModel() instanceof IAnnotationModelExtension model
        && !(before.isEmpty() && after.isEmpty())) {
      model.replaceAnnotations(before.toArray(Annotation[]::new), after);
    }
  }

  static Position position(Span span) {
    return new Position(span.start(), span.length());
  }
}
