package dev.aion.ui.search;

import dev.aion.dsl.ide.Navigation;
import dev.aion.solver.report.TextReport;
import dev.aion.ui.Plugin;
import dev.aion.ui.editor.Places;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;

/** The uses of one name: a search that has been done, and its result. */
public final class References extends AbstractTextSearchResult
    implements ISearchQuery, IEditorMatchAdapter {
  /** A line of the file, which is an entry in the view. */
  record Line(IEditorInput input, int number, String text) {
    @Override
    public String toString() {
      return input.getName() + ":" + number + ": " + text;
    }
  }

  private static final int LONGEST_LINE = 200;

  private final String name;
  private final List<Match> found = new ArrayList<>();

  References(IEditorInput home, List<Navigation.Place> places) {
    name = places.isEmpty() ? "" : places.get(0).span().of(places.get(0).text());
    Map<String, IDocument> documents = new HashMap<>();
    try {
      for (Navigation.Place use : places) {
        IDocument text =
            documents.computeIfAbsent(use.text(), org.eclipse.jface.text.Document::new);
        int number = text.getLineOfOffset(use.span().start());
        String line =
            text.get(
                text.getLineOffset(number), Math.min(LONGEST_LINE, text.getLineLength(number)));
        if (!use.declares()) {
          found.add(
              new Match(
                  new Line(Places.input(home, use), number + 1, line.strip()),
                  use.span().start(),
                  use.span().length()));
        }
      }
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    addMatches(found.toArray(Match[]::new));
    return Status.OK_STATUS;
  }

  @Override
  public String getLabel() {
    return name.isEmpty()
        ? "There is no name at the caret"
        : "'" + name + "' - " + TextReport.count(found.size(), "reference");
  }

  @Override
  public String getTooltip() {
    return getLabel();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return Plugin.icon("model");
  }

  @Override
  public boolean canRerun() {
    return false;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return this;
  }

  @Override
  public ISearchQuery getQuery() {
    return this;
  }

  @Override
  public IEditorMatchAdapter getEditorMatchAdapter() {
    return this;
  }

  @Override
  public IFileMatchAdapter getFileMatchAdapter() {
    return null;
  }

  @Override
  public boolean isShownInEditor(Match match, IEditorPart editor) {
    return ((Line) match.getElement()).input.equals(editor.getEditorInput());
  }

  @Override
  public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
    return Arrays.stream(getElements())
        .flatMap(line -> Arrays.stream(getMatches(line)))
        .filter(match -> isShownInEditor(match, editor))
        .toArray(Match[]::new);
  }
}
