package dev.aion.ui.launch;

import dev.aion.ui.Plugin;
import java.io.File;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** Makes each {@code file:line:column} in a run's console a link to that place. */
public final class Locations implements IPatternMatchListenerDelegate {
  private static final Pattern PLACE = Pattern.compile("(.+):(\\d+):(\\d+)");

  private record Link(File file, int line, int column)
      implements org.eclipse.ui.console.IHyperlink {
    @Override
    public void linkEntered() {}

    @Override
    public void linkExited() {}

    @Override
    public void linkActivated() {
      try {
        if (IDE.openEditorOnFileStore(Plugin.page(), EFS.getLocalFileSystem().fromLocalFile(file))
            instanceof ITextEditor editor) {
          IRegion text =
              editor
                  .getDocumentProvider()
                  .getDocument(editor.getEditorInput())
                  .getLineInformation(line - 1);
          editor.selectAndReveal(text.getOffset() + Math.min(column - 1, text.getLength()), 0);
        }
      } catch (PartInitException failure) {
        Plugin.show(failure);
      } catch (BadLocationException shortened) {
        // The file has lost that line since the run; it is open, at least.
      }
    }
  }

  private TextConsole console;

  @Override
  public void connect(TextConsole connected) {
    console = connected;
  }

  @Override
  public void disconnect() {}

  @Override
  public void matchFound(PatternMatchEvent event) {
    IProcess process = ((org.eclipse.debug.ui.console.IConsole) console).getProcess();
    try {
      Matcher place =
          PLACE.matcher(console.getDocument().get(event.getOffset(), event.getLength()));
      if (place.matches()) {
        File named = new File(place.group(1));
        File file =
            named.isAbsolute()
                ? named
                : new File(
                    process.getAttribute(DebugPlugin.ATTR_WORKING_DIRECTORY), place.group(1));
        if (file.isFile()) {
          Link link =
              new Link(file, Integer.parseInt(place.group(2)), Integer.parseInt(place.group(3)));
          console.addHyperlink(link, event.getOffset(), event.getLength());
        }
      }
    } catch (BadLocationException trimmed) {
      // The console has already dropped that text.
    }
  }
}
