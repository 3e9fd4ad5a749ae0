package dev.aion.cli;

import com.google.gson.Gson;
import dev.aion.dsl.UsageException;
import dev.aion.solver.DeepStack;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import picocli.CommandLine.Command;

/**
 * {@code aion channel}: the way that an editor talks to a run. It sends one JSON object a line, so
 * it needs no quoting and no signals, and it may start the process before it knows the command.
 */
@Command(
    name = "channel",
    hidden = true,
    description = "Take one command, and stops, from an editor.")
final class ChannelCommand implements Subcommand {
  private static final int INPUT_BYTES = 1 << 16;

  /** One line from the editor. It has one of these fields. */
  private static final class Message {
    private String expect;
    private List<String> arguments;
    private String input;
    private boolean stop;
  }

  private final CompletableFuture<List<String>> arguments = new CompletableFuture<>();
  private final Rehearsal rehearsal = new Rehearsal();

  /** Writes the model's input, so that a model that reads none cannot hold a stop up. */
  private final ExecutorService typist = Executors.newSingleThreadExecutor(DeepStack::thread);

  private final PipedOutputStream input = new PipedOutputStream();
  private boolean stopped;

  @Override
  public int execute(Console console) {
    try {
      System.setIn(new PipedInputStream(input, INPUT_BYTES));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    DeepStack.thread(() -> listen(console)).start();
    List<String> command = arguments.join();
    console.restartClock();
    rehearsal.end();
    return Aion.execute(command, console);
  }

  /** The end of the input means that the editor is gone. */
  private void listen(Console console) {
    Gson gson = new Gson();
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(console.in, StandardCharsets.UTF_8));
    try {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!line.isBlank()) {
          obey(gson.fromJson(line, Message.class), console);
        }
      }
    } catch (IOException | RuntimeException garbled) {
      UsageException mistake = new UsageException("The channel takes one JSON object a line");
      Ending.halt(console.complain(List.of(mistake.diagnostic("")), List.of()));
    }
    Ending.halt(ExitCode.STOPPED);
  }

  private void obey(Message message, Console console) {
    if (message.expect != null && !arguments.isDone()) {
      rehearsal.begin(message.expect);
    }
    if (message.arguments != null) {
      arguments.complete(List.copyOf(message.arguments));
    }
    if (message.input != null) {
      typist.submit(() -> type(message.input));
    }
    if (message.stop) {
      if (stopped || !arguments.isDone()) {
        Ending.halt(ExitCode.STOPPED);
      }
      stopped = true;
      console.interrupt();
    }
  }

  /** No text at all ends the model's input. */
  private int type(String text) throws IOException {
    if (text.isEmpty()) {
      input.close();
    } else {
      input.write(text.getBytes(StandardCharsets.UTF_8));
      input.flush();
    }
    return text.length();
  }
}
