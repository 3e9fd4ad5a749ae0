package dev.aion.ui.editor;

import dev.aion.dsl.Lines;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Span;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.ui.Plugin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;

/**
 * Marks and numbers the other places that have a part in an error, such as the accesses of a cycle.
 */
public final class RelatedPlaces extends Feature {
  private static final int MOST = 200;

  private Map<Annotation, Position> shown = Map.of();

  @Override
  public void validated(String text, List<Analysis.Problem> problems) {
    Map<Annotation, Position> marks = new HashMap<>();
    Lines lines = new Lines(problems.isEmpty() ? "" : text);
    for (Analysis.Problem problem : problems) {
      List<Diagnostic.Related> related = problem.diagnostic().related();
      for (int at = 0; at < related.size() && marks.size() < MOST; at++) {
        Location place = related.get(at).location();
        if (problem.otherFile(related.get(at)).isEmpty()) {
          String label = (at + 1) + ". " + related.get(at).message().replace('`', '\'');
          marks.put(
              new Annotation(Plugin.ID + ".related", false, label),
              position(new Span(lines.start(place), lines.end(place))));
        }
      }
    }
    annotate(shown.keySet(), marks);
    shown = marks;
  }
}
