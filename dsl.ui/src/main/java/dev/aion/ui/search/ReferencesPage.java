package dev.aion.ui.search;

import dev.aion.ui.editor.Places;
import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;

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
                .sorted(
                    Comparator.comparing((References.Line line) -> line.input().getName())
                        .thenComparing(References.Line::number))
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
  protected void showMatch(Match match, int offset, int length, boolean activate) {
    IEditorInput input = ((References.Line) match.getElement()).input();
    Places.open(input, activate).ifPresent(editor -> editor.selectAndReveal(offset, length));
  }
}
