package dev.aion.ui.editor;

import dev.aion.dsl.Lines;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Span;
import dev.aion.solver.Diagnostic;
import dev.aion.ui.Buffers;
import dev.aion.ui.Plugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewerExtension5;

/**
 * Marks the other places that have a part in a problem, such as the accesses of a cycle. The
 * problem may be that of another open model.
 */
public final class RelatedPlaces extends Feature {
  private static final int MOST = 200;
  private static final List<RelatedPlaces> ALL = new CopyOnWriteArrayList<>();

  private List<Analysis.Problem> problems = List.of();
  private Optional<Path> file = Optional.empty();
  private volatile Map<Annotation, Position> shown = Map.of();

  /** One place of a problem. */
  static final class Mark extends Annotation {
    final Analysis.Problem problem;
    final Diagnostic.Related related;

    Mark(Analysis.Problem problem, Diagnostic.Related related) {
      super(Plugin.ID + ".related", false, related.message().replace('`', '\''));
      this.problem = problem;
      this.related = related;
    }
  }

  /** The marks in a viewer, with their present positions. Any thread may ask. */
  static Map<Mark, Position> in(ITextViewer viewer) {
    Map<Mark, Position> marks = new HashMap<>();
    ALL.stream()
        .filter(each -> each.session().viewer() == viewer)
        .forEach(each -> each.shown.forEach((mark, at) -> marks.put((Mark) mark, at)));
    return marks;
  }

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);
    ALL.add(this);
  }

  @Override
  public void uninstall() {
    ALL.remove(this);
    ALL.forEach(RelatedPlaces::mark);
    super.uninstall();
  }

  @Override
  public void validated(String text, List<Analysis.Problem> found) {
    problems = found;
    file = Buffers.file(session().viewer().getDocument());
    ALL.forEach(RelatedPlaces::mark);
  }

  private void mark() {
    if (session().structure().isEmpty()) {
      return;
    }
    List<Mark> here = new ArrayList<>();
    for (RelatedPlaces editor : ALL) {
      for (Analysis.Problem problem : editor.problems) {
        problem.diagnostic().related().stream()
            .filter(
                each ->
                    problem.otherFile(each).isEmpty()
                        ? editor == this
                        : problem.otherFile(each).equals(file))
            .forEach(each -> here.add(new Mark(problem, each)));
      }
    }
    if (here.isEmpty() && shown.isEmpty()) {
      return;
    }
    Lines lines = new Lines(session().viewer().getDocument().get());
    Map<Annotation, Position> marks = new HashMap<>();
    here.stream()
        .limit(MOST)
        .forEach(
            each ->
                marks.put(
                    each,
                    position(
                        new Span(
                            lines.start(each.related.location()),
                            lines.end(each.related.location())))));
    annotate(shown.keySet(), marks);
    shown = marks;
    if (session().viewer() instanceof ISourceViewerExtension5 numbered) {
      numbered.updateCodeMinings();
    }
  }
}
