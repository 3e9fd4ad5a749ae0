package dev.aion.ui.editor;

import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Tasks;
import dev.aion.ui.build.Markers;
import dev.aion.ui.build.Nature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;

/**
 * Shows problems as they are typed. In an Aion project they are markers, which the builder keeps up
 * once the file is closed; anywhere else they are annotations, which end with the editor.
 */
public final class LiveProblems extends Feature {
  /** A problem of a file that has no markers. */
  static final class Squiggle extends Annotation {
    final boolean fixable;

    Squiggle(Analysis.Problem problem) {
      super(
          "org.eclipse.ui.workbench.texteditor."
              + (problem.diagnostic().code().equals(Tasks.CODE)
                  ? "task"
                  : problem.diagnostic().severity().label()),
          false,
          Markers.plain(problem.diagnostic().message()));
      fixable = !problem.fixes().isEmpty();
    }
  }

  private Map<Annotation, Position> shown = Map.of();
  private IFile marked;

  /** The document's file, if its problems are markers. */
  static Optional<IFile> markedFile(IDocument document) {
    return Session.location(document)
        .map(FileBuffers::getWorkspaceFileAtLocation)
        .filter(file -> Nature.isOn(file.getProject()));
  }

  @Override
  public void validated(String text, List<Analysis.Problem> problems) {
    marked = markedFile(session().viewer().getDocument()).orElse(null);
    Map<Annotation, Position> squiggles = new HashMap<>();
    if (marked != null) {
      Markers.showLater(marked, text, problems);
    } else {
      problems.stream()
          .limit(Markers.MOST)
          .forEach(problem -> squiggles.put(new Squiggle(problem), position(problem.span())));
    }
    annotate(shown.keySet(), squiggles);
    shown = squiggles;
  }

  /** Edits that were not saved must not leave their markers behind. */
  @Override
  public void leaving(IDocument document) {
    if (marked != null) {
      Markers.checkLater(marked);
      marked = null;
    }
  }

  @Override
  public void uninstall() {
    leaving(null);
    super.uninstall();
  }
}
