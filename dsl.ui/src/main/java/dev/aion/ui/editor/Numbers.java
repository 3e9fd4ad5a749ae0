package dev.aion.ui.editor;

import dev.aion.solver.Diagnostic;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.LineContentCodeMining;

/** Writes its number before each of the {@link RelatedPlaces}. A click on it goes to the next. */
public final class Numbers extends AbstractCodeMiningProvider {
  private final class Badge extends LineContentCodeMining {
    Badge(Position at, RelatedPlaces.Mark mark) {
      super(new Position(at.offset, 1), Numbers.this, click -> next(mark));
      setLabel("(" + mark.problem.number(mark.related) + ") ");
    }
  }

  private static void next(RelatedPlaces.Mark mark) {
    List<Diagnostic.Related> all = mark.problem.diagnostic().related();
    Places.reveal(all.get((all.indexOf(mark.related) + 1) % all.size()).location());
  }

  @Override
  public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(
      ITextViewer viewer, IProgressMonitor monitor) {
    return CompletableFuture.completedFuture(
        RelatedPlaces.in(viewer).entrySet().stream()
            .filter(each -> each.getKey().problem.isNumbered() && !each.getValue().isDeleted())
            .sorted(
                Comparator.comparing(each -> each.getKey().problem.number(each.getKey().related)))
            .map(each -> new Badge(each.getValue(), each.getKey()))
            .toList());
  }
}
