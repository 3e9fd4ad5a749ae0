package dev.aion.ui.editor;

import dev.aion.dsl.ide.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Keeps the foldable regions up to date, leaving alone those that still fit. */
public final class Folds extends Feature {
  private static final int MOST = 2000;

  @Override
  public void parsed(Session.Structure structure) {
    if (!(session().viewer() instanceof ProjectionViewer viewer)
        || viewer.getProjectionAnnotationModel() == null) {
      return;
    }
    ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
    Set<Position> wanted = new HashSet<>();
    structure.folds().stream()
        .limit(MOST)
        .forEach(span -> wanted.add(wholeLines(viewer.getDocument(), span)));
    List<Annotation> stale = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            fold -> {
              if (!wanted.remove(model.getPosition(fold))) {
                stale.add(fold);
              }
            });
    Map<Annotation, Position> fresh = new HashMap<>();
    wanted.forEach(position -> fresh.put(new ProjectionAnnotation(), position));
    if (!stale.isEmpty() || !fresh.isEmpty()) {
      model.modifyAnnotations(stale.toArray(Annotation[]::new), fresh, null);
    }
  }

  private static Position wholeLines(IDocument document, Span span) {
    try {
      int from = document.getLineInformationOfOffset(span.start()).getOffset();
      int last = document.getLineOfOffset(span.end());
      return new Position(from, document.getLineOffset(last) + document.getLineLength(last) - from);
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
