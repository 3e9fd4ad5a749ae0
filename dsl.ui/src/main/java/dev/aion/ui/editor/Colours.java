package dev.aion.ui.editor;

import dev.aion.dsl.ide.Style;
import dev.aion.dsl.ide.Token;
import dev.aion.ui.Plugin;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/**
 * Paints the latest tokens. Between an edit and its analysis they just move with the text, so the
 * UI thread never lexes or parses.
 */
public final class Colours extends PresentationReconciler
    implements IPresentationDamager, IPresentationRepairer, Session.Listener {
  private final IPropertyChangeListener themeListener = this::themeChanged;
  private ITextViewer viewer;
  private Style[] styles = {};
  private int[] starts = {};
  private int[] ends = {};

  @Override
  public void install(ITextViewer target) {
    viewer = target;
    setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    super.install(target);
    Session.open(target).listen(this);
    KeyContext.install();
    PlatformUI.getWorkbench().getThemeManager().addPropertyChangeListener(themeListener);
  }

  @Override
  public void uninstall() {
    PlatformUI.getWorkbench().getThemeManager().removePropertyChangeListener(themeListener);
    Session.of(viewer).ifPresent(session -> session.forget(this));
    super.uninstall();
  }

  private void themeChanged(org.eclipse.jface.util.PropertyChangeEvent event) {
    if (event.getProperty().startsWith(Plugin.ID)) {
      viewer.invalidateTextPresentation();
    }
  }

  /** The tokens come from the session, which follows the document itself. */
  @Override
  public void setDocument(IDocument document) {}

  @Override
  public void leaving(IDocument document) {
    styles = new Style[0];
  }

  @Override
  public void edited(DocumentEvent event) {
    int from = event.getOffset();
    int to = from + event.getLength();
    int growth = (event.getText() == null ? 0 : event.getText().length()) - event.getLength();
    for (int at = firstEndingAfter(from); at < styles.length; at++) {
      starts[at] = starts[at] >= to ? starts[at] + growth : Math.min(starts[at], from);
      ends[at] = ends[at] > to ? ends[at] + growth : from;
    }
  }

  /** Repaints only between the first and the last token that changed. */
  @Override
  public void parsed(Session.Structure structure) {
    List<Token> tokens = structure.tokens();
    int shared = Math.min(tokens.size(), styles.length);
    int head = 0;
    while (head < shared && isPainted(tokens.get(head), head)) {
      head++;
    }
    int tail = 0;
    while (tail < shared - head
        && isPainted(tokens.get(tokens.size() - 1 - tail), styles.length - 1 - tail)) {
      tail++;
    }
    int from = head == 0 ? 0 : ends[head - 1];
    int to = tail == 0 ? viewer.getDocument().getLength() : starts[styles.length - tail];
    boolean changed = head < Math.max(tokens.size(), styles.length);
    styles = tokens.stream().map(Token::style).toArray(Style[]::new);
    starts = tokens.stream().mapToInt(token -> token.span().start()).toArray();
    ends = tokens.stream().mapToInt(token -> token.span().end()).toArray();
    if (changed && viewer instanceof ITextViewerExtension2 extended) {
      extended.invalidateTextPresentation(from, to - from);
    }
  }

  private boolean isPainted(Token token, int at) {
    return token.style() == styles[at]
        && token.span().start() == starts[at]
        && token.span().end() == ends[at];
  }

  private int firstEndingAfter(int offset) {
    int from = 0;
    for (int to = styles.length; from < to; ) {
      int middle = (from + to) >>> 1;
      from = ends[middle] > offset ? from : middle + 1;
      to = ends[middle] > offset ? middle : to;
    }
    return from;
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    return new Region(event.getOffset(), event.getText() == null ? 0 : event.getText().length());
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    int done = damage.getOffset();
    int end = done + damage.getLength();
    for (int at = firstEndingAfter(done); at < styles.length && starts[at] < end; at++) {
      int from = Math.max(done, starts[at]);
      int to = Math.min(end, ends[at]);
      if (from < to) {
        plain(presentation, done, from);
        presentation.addStyleRange(range(styles[at], from, to));
        done = to;
      }
    }
    plain(presentation, done, end);
  }

  /** How a token looks in the current theme. */
  static StyleRange range(Style style, int from, int to) {
    ColorRegistry registry =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    Color colour = registry.get(Plugin.ID + "." + style.name().toLowerCase(Locale.ROOT));
    int font =
        style == Style.KEYWORD ? SWT.BOLD : style == Style.CONSTANT ? SWT.ITALIC : SWT.NORMAL;
    return new StyleRange(from, to - from, colour, null, font);
  }

  private static void plain(TextPresentation presentation, int from, int to) {
    if (from < to) {
      presentation.addStyleRange(new StyleRange(from, to - from, null, null));
    }
  }
}
