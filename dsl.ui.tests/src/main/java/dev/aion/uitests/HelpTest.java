package dev.aion.uitests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IHelpContentProducer;
import org.eclipse.help.ITopic;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class HelpTest {
  @AfterEach
  void reset() {
    Models.reset();
  }

  private static void expectEntry(String text) {
    Ui.eventually(
        "the entry of " + text,
        () ->
            String.valueOf(Ui.inPage("document.querySelector(':target').innerText"))
                .contains(text));
  }

  @Test
  void f1ExplainsAProblemOrAKeyword() {
    ITextEditor editor =
        Models.open(Models.create("help.stcsp", "var x : [0..1];\neventually x;\ny == 1;\n"));
    Models.caretAt(editor, "y ==");
    Ui.press("F1");
    expectEntry("undeclared-name");
    Ui.screenshot("help");
    Models.caretAt(editor, "ventually");
    Ui.press("F1");
    expectEntry("eventually");
  }

  @Test
  void helpContentsOpensTheWelcomePageWhoseLinksWork() {
    Ui.run(
        () ->
            Ui.window()
                .getService(IHandlerService.class)
                .executeCommand(IWorkbenchCommandConstants.HELP_HELP_CONTENTS, null));
    Ui.pageSays("Welcome to Aion");
    Ui.screenshot("welcome");
    Ui.run(() -> Ui.inPage("document.querySelector('a[href^=oz-tutorial]').click()"));
    Ui.pageSays("Oz tutorial");
  }

  @Test
  void aHelpSystemFindsEveryPageOfTheContents() throws IOException, CoreException {
    IHelpContentProducer pages =
        (IHelpContentProducer)
            Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.eclipse.help.contentProducer")[0]
                .createExecutableExtension("producer");
    ITopic[] topics =
        Stream.of(HelpSystem.getTocs())
            .filter(toc -> toc.getLabel().equals("Aion"))
            .findFirst()
            .orElseThrow()
            .getTopics();
    assertTrue(topics.length > 5);
    for (ITopic topic :
        Stream.of(topics)
            .flatMap(each -> Stream.concat(Stream.of(each), Stream.of(each.getSubtopics())))
            .toList()) {
      try (InputStream page =
          pages.getInputStream(
              "dev.aion.ui", topic.getHref().replace("/dev.aion.ui/", ""), Locale.ROOT)) {
        assertTrue(
            new String(page.readAllBytes(), StandardCharsets.UTF_8).contains("<h1"),
            topic.getHref());
      }
    }
  }

  private static List<String> menu(String title) {
    Menu menu =
        Stream.of(Ui.window().getShell().getMenuBar().getItems())
            .filter(item -> item.getText().replace("&", "").equals(title))
            .findFirst()
            .orElseThrow()
            .getMenu();
    Ui.send(menu, SWT.Show);
    List<String> items =
        Stream.of(menu.getItems())
            .map(item -> item.getText().replace("&", "").replaceFirst("\t.*", ""))
            .filter(text -> !text.isEmpty())
            .toList();
    Ui.send(menu, SWT.Hide);
    return items;
  }

  @Test
  void theMenusHaveOnlyWhatThisWorkbenchCanShow() {
    assertEquals(
        List.of("Run", "Run History", "Run As", "Run Configurations..."),
        Ui.get(() -> menu("Run")));
    assertFalse(Ui.get(() -> menu("Help")).contains("Cheat Sheets..."));
  }

  @Test
  void theManualCanBeSearched() {
    Ui.start(
        () ->
            Ui.window()
                .getService(IHandlerService.class)
                .executeCommand(IWorkbenchCommandConstants.HELP_HELP_SEARCH, null));
    Shell dialog = Ui.dialog("Search the Manual");
    Ui.fill(dialog, "Words:", "passenger door");
    Ui.click(dialog, "OK");
    Ui.pageSays("Stream constraints: a tutorial: ");
  }
}
