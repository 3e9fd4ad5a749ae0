package dev.aion.uitests;

import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/** It runs last, because Eclipse cannot fully leave a theme without a restart. */
class ThemeTest {
  @Test
  void theDarkThemeHasLightColours() {
    ITextEditor editor = Models.open(Models.PROJECT.getFile("stream/river-crossing.stcsp"));
    RGB light = Ui.eventually("colours", () -> Models.colour(editor, "eventually"));
    Ui.run(
        () ->
            PlatformUI.getWorkbench()
                .getService(IThemeEngine.class)
                .setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false));
    Ui.eventually(
        "a brighter keyword",
        () -> Models.colour(editor, "eventually").getHSB()[2] > light.getHSB()[2] + 0.2);
    Ui.screenshot("dark");
  }
}
