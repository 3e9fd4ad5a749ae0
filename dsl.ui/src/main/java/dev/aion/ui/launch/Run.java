package dev.aion.ui.launch;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * A child JVM as the Console should see it: its output is the text of its events. Events are read
 * only as fast as the Console takes them, so a flood slows the run and not the editor.
 */
final class Run extends Process {
  private final ChildJvm channel;
  private final Process child;
  private final InputStream text;
  private final AtomicBoolean stopped = new AtomicBoolean();
  private volatile String progress = "Starting";

  /** Null if the run has ended without one. */
  final CompletableFuture<Summary> summary = new CompletableFuture<>();

  /** Gives the child its command. */
  Run(ChildJvm channel, List<String> arguments) {
    this.channel = channel;
    child = channel.process;
    channel.send("arguments", arguments);
    BufferedReader events = child.inputReader(StandardCharsets.UTF_8);
    text =
        new InputStream() {
          private ByteArrayInputStream pending = new ByteArrayInputStream(new byte[0]);

          private ByteArrayInputStream filled() throws IOException {
            while (pending.available() == 0) {
              String line = events.readLine();
              if (line == null) {
                summary.complete(null);
                break;
              }
              pending = new ByteArrayInputStream(translate(line).getBytes(StandardCharsets.UTF_8));
            }
            return pending;
          }

          @Override
          public int read() throws IOException {
            return filled().read();
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            return filled().read(buffer, offset, length);
          }

          @Override
          public void close() throws IOException {
            child.getInputStream().close();
          }
        };
  }

  /** What is not an event, such as a complaint by the JVM itself, is shown as it is. */
  private String translate(String line) {
    try {
      if (JsonParser.parseString(line) instanceof JsonObject event) {
        if (event.has("message")) {
          progress = event.get("message").getAsString();
        }
        if (event.has("verdict")) {
          summary.complete(new Gson().fromJson(event, Summary.class));
        }
        return event.has("text") ? event.get("text").getAsString() : "";
      }
      return line + "\n";
    } catch (JsonParseException plain) {
      return line.startsWith("{") ? "" : line + "\n";
    }
  }

  String progress() {
    return progress;
  }

  @Override
  public InputStream getInputStream() {
    return text;
  }

  @Override
  public InputStream getErrorStream() {
    return child.getErrorStream();
  }

  /** What is typed in the Console is the standard input of the model's own Java. */
  @Override
  public OutputStream getOutputStream() {
    return new ByteArrayOutputStream() {
      @Override
      public synchronized void flush() {
        if (size() > 0) {
          channel.send("input", toString(StandardCharsets.UTF_8));
          reset();
        }
      }

      @Override
      public void close() {
        flush();
        channel.send("input", "");
      }
    };
  }

  /**
   * Asks for what the run has found, and for its report. Returns false if that was asked before.
   */
  boolean stop() {
    boolean first = !stopped.getAndSet(true);
    if (first) {
      channel.send("stop", true);
    }
    return first;
  }

  /** Stops the run or, the second time, ends it at once. */
  @Override
  public void destroy() {
    if (!stop()) {
      channel.end();
    }
  }

  @Override
  public int waitFor() throws InterruptedException {
    return child.waitFor();
  }

  @Override
  public boolean waitFor(long timeout, TimeUnit unit) throws InterruptedException {
    return child.waitFor(timeout, unit);
  }

  @Override
  public int exitValue() {
    return child.exitValue();
  }

  @Override
  public ProcessHandle toHandle() {
    return child.toHandle();
  }
}
