package dev.aion.ui.help;

import dev.aion.dsl.ide.pages.Manual;
import dev.aion.ui.editor.Session;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual at what the caret is on or, outside a model, at its welcome page. */
public final class ShowManual extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    String command = event.getCommand().getId();
    boolean onCaret =
        command.endsWith(".helpOnThis")
            || command.equals(IWorkbenchCommandConstants.HELP_DYNAMIC_HELP);
    Session.of(HandlerUtil.getActiveEditor(event))
        .filter(session -> onCaret)
        .ifPresentOrElse(
            session -> {
              int caret = session.viewer().getSelectedRange().x;
              session.ask(
                  (analysis, cancellation) -> Manual.get().at(analysis, caret, cancellation),
                  ManualView::show);
            },
            () -> ManualView.show(Manual.WELCOME));
    return null;
  }
}
