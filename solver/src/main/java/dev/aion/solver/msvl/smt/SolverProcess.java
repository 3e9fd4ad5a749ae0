package dev.aion.solver.msvl.smt;

import dev.aion.solver.Cancellation;
import dev.aion.solver.StoppedException;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A solver's process. Reads and writes block, which is quickest; a watchdog ends them by killing
 * the process when the run is stopped or an answer is overdue.
 */
final class SolverProcess {
  private static final long TICK_MILLIS = 20;
  private static final int LONGEST_ANSWER = 1 << 24;
  private static final int LONGEST_COMPLAINT = 1_000;
  private static final String SHELL = "/bin/sh";

  private final Process process;
  private final Optional<Process> tether;
  private final ByteArrayOutputStream complaint = new ByteArrayOutputStream();
  private final Reader answers;
  private final Duration patience;
  private final Cancellation cancellation;
  private final Thread atExit = new Thread(this::kill);
  private volatile long askedAt;
  private volatile boolean asking;
  private volatile boolean overdue;

  private SolverProcess(Process process, Duration patience, Cancellation cancellation) {
    this.process = process;
    this.tether = tether(process);
    this.answers = process.inputReader(StandardCharsets.UTF_8);
    this.patience = patience;
    this.cancellation = cancellation;
  }

  static SolverProcess start(List<String> command, Duration patience, Cancellation cancellation)
      throws SolverException {
    List<String> words = new ArrayList<>();
    words.add(locate(command.get(0)));
    words.addAll(command.subList(1, command.size()));
    try {
      Process process = new ProcessBuilder(words).start();
      SolverProcess solver = new SolverProcess(process, patience, cancellation);
      Runtime.getRuntime().addShutdownHook(solver.atExit);
      Thread watchdog = new Thread(solver::watch, "aion-smt");
      watchdog.setDaemon(true);
      watchdog.start();
      return solver;
    } catch (IOException failure) {
      throw new SolverException("could not be started: " + failure.getMessage());
    }
  }

  /**
   * A shell that kills the solver when its own input closes, as that does even if this JVM is
   * killed outright. Without one, the solver ends when it next reads.
   */
  private static Optional<Process> tether(Process solver) {
    try {
      return Optional.of(
          new ProcessBuilder(SHELL, "-c", "read -r line; kill -KILL " + solver.pid())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start());
    } catch (IOException noShell) {
      return Optional.empty();
    }
  }

  private static String locate(String name) throws SolverException {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    return Arrays.stream(path.split(File.pathSeparator))
        .map(folder -> new File(name).isAbsolute() ? new File(name) : new File(folder, name))
        .flatMap(file -> Stream.of(file, new File(file + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .map(File::getPath)
        .findFirst()
        .orElseThrow(
            () -> new SolverException("is not on the PATH. Install it, or use --smt embedded"));
  }

  private void watch() {
    try {
      while (!overdue && !process.waitFor(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
        cancellation.poll();
        complaint();
        overdue = asking && System.nanoTime() - askedAt > patience.toNanos();
      }
    } catch (InterruptedException | StoppedException stopped) {
      // The run's own thread learns of it when the pipe closes.
    } finally {
      kill();
    }
  }

  /** Sends commands of which only the last has an answer; empty if that is overdue. */
  Optional<String> exchange(String commands) throws SolverException {
    askedAt = System.nanoTime();
    asking = true;
    try {
      process.getOutputStream().write(commands.getBytes(StandardCharsets.US_ASCII));
      process.getOutputStream().flush();
      return Optional.of(answer());
    } catch (IOException closed) {
      cancellation.poll();
      if (overdue) {
        return Optional.empty();
      }
      throw ended();
    } finally {
      asking = false;
    }
  }

  private SolverException ended() {
    // The pipes close a moment before the process has gone.
    process.onExit().completeOnTimeout(process, 1, TimeUnit.SECONDS).join();
    kill();
    return SolverException.ended(process.onExit().join().exitValue(), complaint());
  }

  /**
   * The start of the solver's error output. The rest is read too, or a full pipe would block it.
   */
  private synchronized String complaint() {
    try {
      InputStream errors = process.getErrorStream();
      byte[] news = errors.readNBytes(errors.available());
      complaint.write(news, 0, Math.min(news.length, LONGEST_COMPLAINT - complaint.size()));
    } catch (IOException closed) {
      // What was read until then is all there is.
    }
    return complaint.toString(StandardCharsets.UTF_8);
  }

  /** Reads to the end of a line at which all brackets are closed. */
  private String answer() throws IOException, SolverException {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    for (int next = answers.read(); next >= 0; next = answers.read()) {
      if (next == '\n' && !text.isEmpty() && (depth <= 0 || text.indexOf("(error") == 0)) {
        return text.toString().strip();
      } else if (text.length() > LONGEST_ANSWER) {
        throw SolverException.unexpected(text.toString());
      } else if (!text.isEmpty() || !Character.isWhitespace(next)) {
        depth += next == '(' ? 1 : next == ')' ? -1 : 0;
        text.append((char) next);
      }
    }
    throw new IOException("end of output");
  }

  /** The command may be a script, with the solver as its child. */
  private void kill() {
    // Through its handle, which leaves its input open: it must not kill a later owner of the id.
    tether.ifPresent(shell -> shell.toHandle().destroyForcibly());
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.toHandle().destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  void close() {
    kill();
    process.destroyForcibly().onExit().join();
    tether.ifPresent(shell -> shell.onExit().join());
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and finds nothing left to do.
    }
  }
}
