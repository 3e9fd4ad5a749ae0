package dev.aion.cli;

import dev.aion.dsl.UserCache;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Signals;

/** Where a toplevel's lines come from: a terminal with editing and history, or any other input. */
final class Prompt implements AutoCloseable {
  private final Console console;
  private final BufferedReader plain;
  private Terminal terminal;
  private LineReader editor;
  private String ahead;

  /** The action is what Ctrl-C does while no line is being edited. */
  Prompt(Console console, Runnable interruption) throws IOException {
    this.console = console;
    plain = new BufferedReader(new InputStreamReader(console.in, StandardCharsets.UTF_8));
    if (console.in != System.in) {
      return;
    }
    if (console.terminal && System.console() != null) {
      terminal =
          TerminalBuilder.builder()
              .system(true)
              .dumb(true)
              .encoding(StandardCharsets.UTF_8)
              .build();
      if (terminal.getHeight() == 0) {
        // The editor shows nothing in a terminal that does not know its size.
        terminal.setSize(new Size(80, 24));
      }
      terminal.handle(Terminal.Signal.INT, signal -> interruption.run());
      editor =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .parser(new DefaultParser().quoteChars(new char[0]).escapeChars(null))
              .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
              .variable(LineReader.HISTORY_FILE, UserCache.folder("repl").resolve("history"))
              .build();
    } else {
      Signals.register("INT", interruption);
    }
  }

  /**
   * Empty at the end of the input.
   *
   * @throws UserInterruptException after Ctrl-C
   */
  Optional<String> line(String prompt) throws IOException {
    if (editor != null) {
      try {
        return Optional.of(editor.readLine(prompt));
      } catch (EndOfFileException end) {
        return Optional.empty();
      }
    }
    console.out.print(prompt);
    console.out.flush();
    String line = ahead == null ? plain.readLine() : ahead;
    ahead = null;
    return Optional.ofNullable(line);
  }

  /**
   * Whether the user asks for the next solution. Any other line of plain input is the next goal.
   */
  boolean wantsMore() throws IOException {
    console.out.flush();
    if (editor == null) {
      String line = plain.readLine();
      boolean more = line != null && line.strip().equals(";");
      ahead = more || line == null || line.strip().equals(".") ? null : line;
      return more;
    }
    Attributes before = terminal.enterRawMode();
    try {
      Attributes keys = terminal.getAttributes();
      keys.setLocalFlag(Attributes.LocalFlag.ISIG, false);
      terminal.setAttributes(keys);
      int key = terminal.reader().read();
      return "; n\t".indexOf(key) >= 0;
    } finally {
      terminal.setAttributes(before);
    }
  }

  @Override
  public void close() throws IOException {
    if (terminal != null) {
      terminal.close();
    }
  }
}
