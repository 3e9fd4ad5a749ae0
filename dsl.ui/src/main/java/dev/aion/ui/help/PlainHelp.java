package dev.aion.ui.help;

import dev.aion.dsl.ide.pages.Manual;
import org.eclipse.help.IContext;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.help.AbstractHelpUI;

/** Stands in for a help system in the assembled workbench, which alone declares it. */
public final class PlainHelp extends AbstractHelpUI {
  @Override
  public void displayHelp() {
    ManualView.show(Manual.WELCOME);
  }

  @Override
  public void displayDynamicHelp() {
    ShowManual.atCaret();
  }

  @Override
  public void displaySearch() {
    InputDialog dialog = new InputDialog(null, "Search the Manual", "Words:", "", null);
    if (dialog.open() == Window.OK) {
      ManualView.search(dialog.getValue());
    }
  }

  @Override
  public void displayContext(IContext context, int x, int y) {
    ManualView.show("eclipse.html");
  }

  @Override
  public void displayHelpResource(String address) {
    displayHelp();
  }

  @Override
  public boolean isContextHelpDisplayed() {
    return false;
  }
}
