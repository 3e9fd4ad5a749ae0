package dev.aion.ui.editor;

import dev.aion.dsl.Language;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.Token;
import dev.aion.ui.Plugin;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;

/** Shows a form of the model in front, such as its normal form, and follows it as it is typed. */
public final class FormsView extends ViewPart implements IPartListener2, Session.Listener {
  public static final String ID = Plugin.ID + ".forms";

  /** A longer form is not coloured. */
  private static final int MOST_COLOURED = 200_000;

  private record Shown(String text, List<Token> tokens) {}

  private Combo choice;
  private StyledText pane;
  private Session session;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    choice = new Combo(parent, SWT.READ_ONLY);
    choice.addListener(SWT.Selection, event -> refresh());
    pane = new StyledText(parent, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    pane.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
    setContentDescription("Open a model to see its forms.");
    getSite().getPage().addPartListener(this);
    follow();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    follow();
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (ID.equals(part.getId())) {
      refresh();
    }
  }

  private void follow() {
    Session front = Session.of(getSite().getPage().getActiveEditor()).orElse(session);
    if (front != session) {
      leaving(null);
      session = front;
      session.listen(this);
      Language language = session.language();
      choice.setItems(language.forms().stream().map(language::formTitle).toArray(String[]::new));
      choice.select(0);
      choice.requestLayout();
      refresh();
    }
  }

  @Override
  public void leaving(IDocument document) {
    if (session != null) {
      session.forget(this);
      session = null;
    }
    if (!pane.isDisposed()) {
      pane.setText("");
    }
  }

  @Override
  public void validated(String text, List<Analysis.Problem> problems) {
    refresh();
  }

  private void refresh() {
    if (session == null || !getSite().getPage().isPartVisible(this)) {
      return;
    }
    Session asked = session;
    Language language = asked.language();
    String form = language.forms().get(choice.getSelectionIndex());
    asked.ask(
        (analysis, cancellation) ->
            analysis
                .form(form, cancellation)
                .map(
                    text ->
                        new Shown(
                            text,
                            language.isOwnForm(form) && text.length() <= MOST_COLOURED
                                ? new Analysis(language, text).tokens()
                                : List.of())),
        shown -> {
          if (asked == session && !pane.isDisposed()) {
            setContentDescription(
                shown.isPresent() ? "" : "The model has errors, so this is not up to date.");
            shown.ifPresent(this::show);
          }
        });
  }

  private void show(Shown shown) {
    if (!shown.text.equals(pane.getText())) {
      int top = pane.getTopIndex();
      pane.setText(shown.text);
      pane.setStyleRanges(
          shown.tokens.stream()
              .map(token -> Colours.range(token.style(), token.span().start(), token.span().end()))
              .toArray(StyleRange[]::new));
      pane.setTopIndex(top);
    }
  }

  @Override
  public void setFocus() {
    pane.setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(this);
    leaving(null);
    super.dispose();
  }
}
