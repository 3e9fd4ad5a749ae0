package dev.aion.ui.editor;

import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Span;
import dev.aion.ui.Plugin;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.eclipse.ui.texteditor.MarkerUtilities;

/**
 * Explains the token under the pointer: its problems, with their repairs and related places, and
 * then what it means. It replaces the Generic Editor's hover, which cannot join several. Eclipse
 * asks on a background thread.
 */
public final class Hover extends Feature
    implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  /** What a hover shows. */
  record Content(List<Analysis.Problem> problems, String description) {}

  @Override
  public void install(ITextViewer viewer) {
    super.install(viewer);

    // The editor sets its own hovers and its assistant after it has installed this.
    Plugin.later(
        () -> {
          if (viewer.getTextWidget() != null) {
            viewer.setTextHover(this, IDocument.DEFAULT_CONTENT_TYPE);
            Assist.openOnlyOnRequest(viewer);
          }
        });
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 0);
  }

  /** Null means that there is nothing to show. */
  @Override
  public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
    List<Analysis.Problem> problems =
        Stream.concat(
                session().problems().stream()
                    .filter(each -> each.span().touches(Span.at(region.getOffset()))),
                RelatedPlaces.in(viewer).entrySet().stream()
                    .filter(each -> each.getValue().includes(region.getOffset()))
                    .map(each -> each.getKey().problem))
            .distinct()
            .toList();
    String description =
        Session.of(viewer)
            .flatMap(
                session ->
                    session.await(
                        (analysis, cancellation) ->
                            analysis.hover(region.getOffset(), cancellation)))
            .flatMap(hover -> hover)
            .map(Analysis.Hover::text)
            .orElse("");
    String text =
        Stream.concat(runMarks(viewer, region.getOffset()), Stream.of(description))
            .collect(Collectors.joining("\n\n"))
            .strip();
    return problems.isEmpty() && text.isEmpty() ? null : new Content(problems, text);
  }

  /** What the last run has marked at the offset. */
  private static Stream<String> runMarks(ITextViewer viewer, int offset) {
    List<String> messages = new ArrayList<>();
    if (viewer instanceof ISourceViewer source && source.getAnnotationModel() != null) {
      IAnnotationModel model = source.getAnnotationModel();
      model
          .getAnnotationIterator()
          .forEachRemaining(
              each -> {
                if (each instanceof MarkerAnnotation annotation
                    && MarkerUtilities.isMarkerType(
                        annotation.getMarker(), Plugin.ID + ".runProblem")
                    && model.getPosition(each) != null
                    && model.getPosition(each).includes(offset)) {
                  messages.add(each.getText());
                }
              });
    }
    return messages.stream();
  }

  /** Deprecated, yet the one method that every text hover must have. */
  @Override
  @Deprecated
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return getHoverInfo2(viewer, region) instanceof Content content ? content.description : null;
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell -> new HoverControl(shell, session());
  }
}
