package dev.aion.ui.editor;

import dev.aion.dsl.Language;
import dev.aion.ui.ModelType;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.IViewerCreator;
import org.eclipse.compare.contentmergeviewer.TextMergeViewer;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.jface.text.TextViewer;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.swt.widgets.Composite;

/** Makes the viewer that compares two versions of a model, in the editor's colours. */
public final class Comparing implements IViewerCreator {
  private static final class Sides extends TextMergeViewer {
    private final Set<TextViewer> sides = new HashSet<>();
    private Language language;

    Sides(Composite parent, CompareConfiguration configuration) {
      super(parent, configuration);
    }

    @Override
    public String getTitle() {
      return "Aion Model Compare";
    }

    @Override
    protected void configureTextViewer(TextViewer viewer) {

      sides.add(viewer);
      viewer.getTextWidget().setData(Session.LANGUAGE, language);
      ((ISourceViewer) viewer)
          .configure(
              new SourceViewerConfiguration() {
                @Override
                public IPresentationReconciler getPresentationReconciler(ISourceViewer side) {
                  return new Colours();
                }
              });
    }

    @Override
    public void setInput(Object input) {
      language = language(input);
      sides.forEach(side -> side.getTextWidget().setData(Session.LANGUAGE, language));
      super.setInput(input);
    }

    /** Null if neither side has a model's name or type. */
    private static Language language(Object input) {
      return input instanceof ICompareInput both
          ? Stream.of(both.getLeft(), both.getRight())
              .filter(Objects::nonNull)
              .flatMap(side -> Stream.of(side.getName(), "model." + side.getType()))
              .filter(Objects::nonNull)
              .flatMap(name -> ModelType.of(name).stream())
              .findFirst()
              .orElse(null)
          : null;
    }
  }

  @Override
  public Viewer createViewer(Composite parent, CompareConfiguration configuration) {
    return new Sides(parent, configuration);
  }
}
