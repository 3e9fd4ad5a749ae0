package dev.aion.ui.launch;

import dev.aion.ui.editor.Places;
import java.io.File;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IPatternMatchListenerDelegate;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;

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
      Places.reveal(file, line, column);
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
