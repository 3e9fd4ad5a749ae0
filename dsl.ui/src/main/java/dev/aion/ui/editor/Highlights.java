package dev.aion.ui.editor;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.SelectionChangedEvent;

/** Marks the occurrences of the name at the caret, while the Generic Editor's toggle is on. */
public final class Highlights extends Feature implements ISelectionChangedListener {
  private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor";
  private static final int MOST = 500;

  private Map<Annotation, Position> shown = Map.of();

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    ((IPostSelectionProvider) viewer.getSelectionProvider()).addPostSelectionChangedListener(this);
  }

  @Override
  public void uninstall() {
    ((IPostSelectionProvider) session().viewer().getSelectionProvider())
        .removePostSelectionChangedListener(this);
    super.uninstall();
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    session().structure().ifPresent(this::parsed);
  }

  @Override
  public void parsed(Session.Structure structure) {
    Map<Annotation, Position> marks = new HashMap<>();
    if (Platform.getPreferencesService()
        .getBoolean(GENERIC_EDITOR, GENERIC_EDITOR + ".togglehighlight", true, null)) {
      structure.names().like(session().viewer().getSelectedRange().x).stream()
          .limit(MOST)
          .forEach(
              name ->
                  marks.put(
                      new Annotation(GENERIC_EDITOR + ".text", false, null),
                      position(name.span())));
    }
    annotate(shown.keySet(), marks);
    shown = marks;
  }
}
