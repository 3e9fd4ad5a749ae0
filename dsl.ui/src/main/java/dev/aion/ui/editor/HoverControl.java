package dev.aion.ui.editor;

import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.ide.pages.Manual;
import dev.aion.solver.Diagnostic;
import dev.aion.ui.build.Repair;
import dev.aion.ui.help.ManualView;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;

/** A hover's paragraphs, wrapped, with code in the editor's font and links that do something. */
final class HoverControl extends AbstractInformationControl
    implements IInformationControlExtension2 {
  private static final int WIDTH = 560;

  private final Session session;
  private Composite body;

  HoverControl(Shell parent, Session session) {
    super(parent, false);
    this.session = session;
    create();
  }

  @Override
  protected void createContent(Composite parent) {
    body = new Composite(parent, SWT.NONE);
    body.setBackground(parent.getBackground());
    GridLayoutFactory.swtDefaults().applyTo(body);
  }

  @Override
  public void setInput(Object input) {
    Stream.of(body.getChildren()).forEach(Control::dispose);
    Hover.Content content = (Hover.Content) input;
    IDocument document = session.viewer().getDocument();
    for (Analysis.Problem problem : content.problems()) {
      paragraph(problem.diagnostic().message());

      for (Diagnostic.Related related : problem.diagnostic().related()) {
        link(
            problem.number(related) + ". " + problem.describe(related),
            () -> Places.reveal(related.location()));
      }
      for (Repair repair : Repair.of(document.get(), problem)) {
        link(repair.title(), () -> Edits.apply(document, repair));
      }
      String code = problem.diagnostic().code();
      link(
          "What " + code + " means",
          () -> ManualView.show(Manual.get().ofCode(code).orElse(Manual.WELCOME)));
    }
    if (!content.description().isEmpty()) {
      paragraph(content.description());
    }
  }

  private void paragraph(String text) {
    StyledText paragraph = place(new StyledText(body, SWT.READ_ONLY | SWT.WRAP));
    String[] pieces = text.split("`", -1);
    for (int at = 0; at < pieces.length; at++) {
      StyleRange code = new StyleRange(paragraph.getCharCount(), pieces[at].length(), null, null);
      paragraph.append(pieces[at]);
      if (at % 2 == 1) {
        code.font = JFaceResources.getTextFont();
        paragraph.setStyleRange(code);
      }
    }
  }

  private void link(String text, Runnable action) {
    Link link = place(new Link(body, SWT.WRAP));
    // Only the two characters that could end the link or mark a mnemonic need care.
    link.setText(
        "<a>" + text.replace("`", "'").replace("&", "&&").replace("</", "<\u200B/") + "</a>");
    link.addListener(
        SWT.Selection,
        event -> {
          setVisible(false);
          action.run();
        });
  }

  private <T extends Control> T place(T control) {
    control.setBackground(body.getBackground());
    control.setForeground(body.getParent().getForeground());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
    return control;
  }

  @Override
  public boolean hasContents() {
    return body.getChildren().length > 0;
  }

  @Override
  public Point computeSizeHint() {
    int width = Math.min(WIDTH, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).x);
    return getShell().computeSize(width, SWT.DEFAULT, true);
  }

  /** Any size that the wrapped text needs is allowed. */
  @Override
  public Point computeSizeConstraints(int columns, int rows) {
    return new Point(WIDTH + 40, getShell().getMonitor().getClientArea().height / 2);
  }

  /** With this, the pointer may move into the hover to click a link. */
  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return shell -> new HoverControl(shell, session);
  }
}
