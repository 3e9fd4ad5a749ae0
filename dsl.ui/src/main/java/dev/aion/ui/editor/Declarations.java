package dev.aion.ui.editor;

import dev.aion.dsl.ide.Span;
import dev.aion.ui.Plugin;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;

/** Links a name to its declaration, for F3 and Ctrl-click. */
public final class Declarations extends AbstractHyperlinkDetector {
  private record Link(ITextViewer viewer, Span from, Span to) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(from.start(), from.length());
    }

    @Override
    public String getTypeLabel() {
      return "Declaration";
    }

    @Override
    public String getHyperlinkText() {
      return "Open Declaration";
    }

    @Override
    public void open() {
      if (Plugin.page().getActiveEditor() instanceof ITextEditor editor
          && editor.getAdapter(ITextViewer.class) == viewer) {
        editor.selectAndReveal(to.start(), to.length());
      }
    }
  }

  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    int offset = region.getOffset();
    return Session.of(viewer)
        .flatMap(Session::structure)
        .map(Session.Structure::names)
        .flatMap(
            names ->
                names
                    .declaration(offset)
                    .map(to -> new Link(viewer, names.at(offset).orElseThrow().span(), to)))
        .map(link -> new IHyperlink[] {link})
        .orElse(null);
  }
}
