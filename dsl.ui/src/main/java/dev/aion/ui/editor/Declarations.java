package dev.aion.ui.editor;

import dev.aion.dsl.ide.Span;
import dev.aion.ui.Plugin;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.IEditorPart;

/** Links a name to its declaration, for F3 and Ctrl-click. */
public final class Declarations extends AbstractHyperlinkDetector {
  private record Link(Session session, Span from) implements IHyperlink {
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
      IEditorPart home = Plugin.page().getActiveEditor();
      session.navigate(
          navigation -> navigation.declaration(from.start()),
          found ->
              found.ifPresent(
                  place ->
                      Places.open(Places.input(home.getEditorInput(), place), true)
                          .ifPresent(
                              editor ->
                                  editor.selectAndReveal(
                                      place.span().start(), place.span().length()))));
    }
  }

  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    return Session.of(viewer)
        .flatMap(
            session ->
                session
                    .structure()
                    .flatMap(structure -> structure.names().at(region.getOffset()))
                    .map(name -> new IHyperlink[] {new Link(session, name.span())}))
        .orElse(null);
  }
}
