package dev.aion.ui.help;

import dev.aion.dsl.ide.pages.Manual;
import dev.aion.ui.Plugin;
import dev.aion.ui.editor.Session;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Opens the manual, at its welcome page or, for Help on This, at what the caret is on. */
public final class ShowManual extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    if (event.getCommand().getId().endsWith(".helpOnThis")) {
      atCaret();
    } else {
      ManualView.show(Manual.WELCOME);
    }
    return null;
  }

  static void atCaret() {
    Session.of(Plugin.page().getActiveEditor())
        .ifPresentOrElse(
            session -> {
              int caret = session.viewer().getSelectedRange().x;
              session.ask(
                  (analysis, cancellation) -> Manual.get().at(analysis, caret, cancellation),
                  ManualView::show);
            },
            () -> ManualView.show(Manual.WELCOME));
  }
}
