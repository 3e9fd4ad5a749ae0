package dev.aion.ui.editor;

import dev.aion.dsl.ide.ShownForm;
import dev.aion.dsl.ide.Span;
import dev.aion.ui.Plugin;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.part.ViewPart;

/**
 * Shows a form of the model in front, such as its normal form, and follows it as it is typed. What
 * the selected statement has become is highlighted.
 */
public final class FormsView extends ViewPart {
  public static final String ID = Plugin.ID + ".forms";

  private static final String INVITATION = "Open a model to see its forms.";
  private static final ShownForm NOTHING = new ShownForm("", List.of(), List.of());

  private final FrontModel front = new FrontModel(this, this::refresh);
  private final ISelectionListener selections = (part, selection) -> highlight();
  private Combo choice;
  private StyledText pane;
  private Session session;
  private ShownForm shown = NOTHING;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    choice = new Combo(parent, SWT.READ_ONLY);
    choice.addListener(SWT.Selection, event -> refresh());
    pane = new StyledText(parent, SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
    pane.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(pane);
    setContentDescription(INVITATION);
    getSite().getPage().addPostSelectionListener(selections);
    front.start();
  }

  private void refresh() {
    if (pane.isDisposed()) {
      return;
    }
    if (session != front.session().orElse(null)) {
      session = front.session().orElse(null);
      show(NOTHING);
      setContentDescription(session == null ? INVITATION : "");
      choice.setItems(
          front.session().stream()
              .map(Session::language)
              .flatMap(language -> language.forms().stream().map(language::formTitle))
              .toArray(String[]::new));
      choice.select(0);
      choice.requestLayout();
    }
    int form = choice.getSelectionIndex();
    front.ask(
        (analysis, cancellation) ->
            ShownForm.of(analysis, analysis.language().forms().get(form), cancellation),
        answer -> {
          setContentDescription(
              answer.isPresent() ? "" : "The model has errors, so this is not up to date.");
          show(answer.orElse(new ShownForm(shown.text(), shown.tokens(), List.of())));
        });
  }

  private void show(ShownForm form) {
    if (!form.text().equals(shown.text())) {
      int top = pane.getTopIndex();
      pane.setText(form.text());
      pane.setTopIndex(top);
    }
    shown = form;
    highlight();
  }

  private void highlight() {
    Point selected =
        session == null || session.structure().isEmpty()
            ? null
            : session.viewer().getSelectedRange();
    List<Span> spans =
        selected == null
            ? List.of()
            : shown.outcomeOf(new Span(selected.x, selected.x + selected.y));
    RGB paper = pane.getBackground().getRGB();
    Color shade =
        new Color((2 * paper.red + 255) / 3, (2 * paper.green + 200) / 3, 2 * paper.blue / 3);
    TextPresentation styles = new TextPresentation();
    shown
        .tokens()
        .forEach(
            token ->
                styles.addStyleRange(
                    Colours.range(token.style(), token.span().start(), token.span().end())));
    spans.forEach(
        span -> styles.mergeStyleRange(new StyleRange(span.start(), span.length(), null, shade)));
    TextPresentation.applyTextPresentation(styles, pane);
    spans.stream()
        .findFirst()
        .ifPresent(span -> pane.setTopIndex(Math.max(0, pane.getLineAtOffset(span.start()) - 2)));
  }

  @Override
  public void setFocus() {
    pane.setFocus();
  }

  @Override
  public void dispose() {
    getSite().getPage().removePostSelectionListener(selections);
    front.stop();
    super.dispose();
  }
}
