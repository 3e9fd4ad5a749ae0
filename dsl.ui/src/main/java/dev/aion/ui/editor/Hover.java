package dev.aion.ui.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;

/** Explains the token under the pointer. Eclipse asks on a background thread. */
public final class Hover implements ITextHover, ITextHoverExtension {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return new Region(offset, 0);
  }

  /** Deprecated, yet the one method that every text hover must have. */
  @Override
  @Deprecated
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return Session.of(viewer)
        .flatMap(
            session ->
                session.await(
                    (analysis, cancellation) -> analysis.hover(region.getOffset(), cancellation)))
        .flatMap(hover -> hover)
        .map(hover -> hover.text().replace("`", ""))
        .orElse(null);
  }

  /** Without a presenter the text is never read as HTML. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return shell -> new DefaultInformationControl(shell, (String) null, null);
  }
}
