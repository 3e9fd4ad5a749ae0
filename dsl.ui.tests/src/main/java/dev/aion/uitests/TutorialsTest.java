package dev.aion.uitests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each listing is typed key by key, as a reader would who leaves the indentation to the editor. */
class TutorialsTest {
  private static final Pattern LISTING =
      Pattern.compile("(?ms)^```(stream|qchr|spacetime|msvl|oz)\n(.*?)^```(.*?)(?=^```\\1\n|\\z)");
  private static final Pattern OUTPUT = Pattern.compile("(?ms)^```output\n(.*?)^```");

  @AfterEach
  void reset() {
    Models.reset();
  }

  @Test
  void everyTutorialComesOutAsListedAndPrintsWhatItShows() throws IOException {
    for (String extension : List.of("stcsp", "qchr", "spacetime", "msvl", "oz")) {
      String page =
          Files.readString(
              Path.of(
                  System.getProperty("aion.root"),
                  "docs",
                  extension.replace("stcsp", "stream") + "-tutorial.md"));
      List<MatchResult> listings = LISTING.matcher(page).results().toList();
      assertFalse(listings.isEmpty(), extension);
      IFile file = Models.create("tutorial." + extension, "");
      ITextEditor editor = Models.open(file);
      for (MatchResult listing : listings) {
        Ui.run(() -> Models.document(editor).set(""));
        Models.type(editor, listing.group(2).replaceAll("(?m)^ +", ""), 0);
        assertEquals(listing.group(2), Ui.get(() -> Models.document(editor).get()));
        Ui.run(() -> editor.doSave(null));
        ILaunchConfigurationWorkingCopy configuration =
            Runs.configuration(file, Map.of(), Map.of());
        configuration.setAttribute("dev.aion.report", listing == listings.get(listings.size() - 1));
        IProcess run =
            Runs.after(Ui.unchecked(() -> configuration.launch(ILaunchManager.RUN_MODE, null)));
        Runs.expect(run, 0, "");
        OUTPUT
            .matcher(listing.group(3))
            .results()
            .forEach(shown -> Runs.expect(run, 0, shown.group(1)));
      }
      Ui.pageSays(file.getName());
      Ui.screenshot("tutorial-" + extension);
      Models.reset();
    }
  }
}
