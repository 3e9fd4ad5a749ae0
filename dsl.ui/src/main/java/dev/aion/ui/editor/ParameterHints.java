package dev.aion.ui.editor;

import dev.aion.dsl.ide.Hints;
import dev.aion.dsl.ide.Signatures;
import dev.aion.dsl.ide.Span;
import dev.aion.ui.Plugin;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * Shows the parameters of the call at the caret, from when one is begun until the caret leaves it.
 */
public final class ParameterHints extends Feature {
  private static final String KEY = ParameterHints.class.getName();
  private static final int MOST = 6;

  private StyledText widget;
  private Shell popup;
  private boolean wanted;

  /** Shows them on request. */
  public static final class Show extends EditorCommand {
    @Override
    protected void run(ITextEditor editor, Session session, Span selection) {
      ParameterHints hints = (ParameterHints) session.viewer().getTextWidget().getData(KEY);
      hints.wanted = true;
      hints.update();
    }
  }

  @Override
  public void install(ITextViewer viewer) {
    widget = viewer.getTextWidget();
    super.install(viewer);
    widget.setData(KEY, this);
    widget.addListener(SWT.FocusOut, event -> dismiss());
    widget.addListener(SWT.MouseDown, event -> dismiss());
    widget.addListener(SWT.MouseVerticalWheel, event -> dismiss());
    widget.addListener(SWT.Dispose, event -> dismiss());
    widget.addListener(
        SWT.KeyDown,
        event -> {
          wanted |= "([{, ".indexOf(event.character) >= 0;
          if (event.character == SWT.ESC) {
            dismiss();
          } else if (event.character == 0 && session().structure().isPresent()) {
            Plugin.later(this::update);
          }
        });
  }

  @Override
  public void parsed(Session.Structure structure) {
    update();
  }

  private void update() {
    if (wanted) {
      int caret = session().viewer().getSelectedRange().x;
      session()
          .ask(
              (analysis, cancellation) -> Hints.at(analysis, caret, cancellation),
              found -> found.filter(unused -> wanted).ifPresentOrElse(this::show, this::dismiss));
    }
  }

  private void show(Hints hints) {
    dismiss();
    wanted = true;
    popup = new Shell(widget.getShell(), SWT.ON_TOP | SWT.NO_FOCUS | SWT.TOOL);
    popup.setLayout(new FillLayout());
    StyledText text = new StyledText(popup, SWT.READ_ONLY | SWT.BORDER);
    text.setBackground(widget.getDisplay().getSystemColor(SWT.COLOR_WIDGET_BACKGROUND));
    text.setForeground(widget.getDisplay().getSystemColor(SWT.COLOR_WIDGET_FOREGROUND));
    text.setMargins(4, 2, 4, 2);
    text.setCaret(null);
    for (Signatures.Signature each :
        hints.signatures().subList(0, Math.min(MOST, hints.signatures().size()))) {
      text.append(text.getCharCount() == 0 ? "" : "\n");
      int start = text.getCharCount();
      text.append(each.label());
      if (hints.argument() < each.parameters().size()) {
        Span parameter = each.parameter(hints.argument());
        text.setStyleRange(
            new StyleRange(start + parameter.start(), parameter.length(), null, null, SWT.BOLD));
      }
    }
    text.append(
        hints.signatures().size() > MOST
            ? "\n... and " + (hints.signatures().size() - MOST) + " more"
            : "");
    popup.pack();
    Point caret = widget.toDisplay(widget.getLocationAtOffset(widget.getCaretOffset()));
    int left = Math.max(widget.toDisplay(0, 0).x, caret.x - popup.getSize().x / 2);
    popup.setLocation(left, caret.y - popup.getSize().y - 2);
    popup.setVisible(true);
  }

  private void dismiss() {
    wanted = false;
    if (popup != null) {
      popup.dispose();
      popup = null;
    }
  }
}
