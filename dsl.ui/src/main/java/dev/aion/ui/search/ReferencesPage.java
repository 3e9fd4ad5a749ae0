package dev.aion.ui.search;

import dev.aion.ui.Plugin;
import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;

/** Shows {@link References} as a list of lines. */
public final class ReferencesPage extends AbstractTextSearchViewPage {
  /** Created by the extension registry. */
  public ReferencesPage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer viewer) {
    IStructuredContentProvider lines =
        input ->
            Arrays.stream(((References) input).getElements())
                .map(References.Line.class::cast)
                .sorted(Comparator.comparing(References.Line::number))
                .toArray();
    viewer.setContentProvider(lines);
    viewer.setLabelProvider(new LabelProvider());
  }

  @Override
  protected void configureTreeViewer(TreeViewer viewer) {
    throw new IllegalStateException("This page has only the flat layout");
  }

  @Override
  protected void elementsChanged(Object[] elements) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate)
      throws PartInitException {
    IEditorInput input = ((References.Line) match.getElement()).input();
    if (getSite().getPage().openEditor(input, Plugin.ID + ".editor", activate)
        instanceof ITextEditor editor) {
      editor.selectAndReveal(offset, length);
    }
  }
}
