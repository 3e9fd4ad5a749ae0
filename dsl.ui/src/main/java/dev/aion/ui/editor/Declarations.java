package dev.aion.ui.editor;

import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Span;
import dev.aion.ui.Plugin;
import java.util.Optional;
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
                    .flatMap(
                        structure ->
                            name(structure, viewer.getDocument().get(), region.getOffset()))
                    .map(name -> new IHyperlink[] {new Link(session, name)}))
        .orElse(null);
  }

  /** What a word of Java means is found out only if its link is followed. */
  private static Optional<Span> name(Session.Structure structure, String text, int offset) {
    Span word = Span.wordAt(text, offset);
    boolean java =
        text.startsWith(".", word.start() - 1) || structure.java().stream().anyMatch(word::touches);
    return structure
        .names()
        .at(offset)
        .map(Names.Name::span)
        .or(() -> Optional.of(word).filter(unused -> java && word.length() > 0));
  }
}
