package dev.aion.solver.msvl.smt;

import dev.aion.solver.Cancellation;
import dev.aion.solver.StoppedException;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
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

  /** Has Linux kill the solver even if this JVM is itself killed outright. */
  private static final Path TETHER = Path.of("/usr/bin/setpriv");

  private final Process process;
  private final Reader answers;
  private final Duration patience;
  private final Cancellation cancellation;
  private final Thread atExit = new Thread(this::kill);
  private volatile long askedAt;
  private volatile boolean asking;
  private volatile boolean overdue;

  private SolverProcess(Process process, Duration patience, Cancellation cancellation) {
    this.process = process;
    this.answers = process.inputReader(StandardCharsets.UTF_8);
    this.patience = patience;
    this.cancellation = cancellation;
  }

  static SolverProcess start(List<String> command, Duration patience, Cancellation cancellation)
      throws SolverException {
    List<String> words = new ArrayList<>();
    if (Files.isRegularFile(TETHER, LinkOption.NOFOLLOW_LINKS)) {
      words.addAll(List.of(TETHER.toString(), "--pdeathsig", "KILL"));
    }
    words.add(locate(command.get(0)));
    words.addAll(command.subList(1, command.size()));
    try {
      Process process =
          new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.DISCARD).start();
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
      throw new SolverException("ended without an answer");
    } finally {
      asking = false;
    }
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
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.toHandle().destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  void close() {
    kill();
    process.destroyForcibly().onExit().join();
    try {
      Runtime.getRuntime().removeShutdownHook(atExit);
    } catch (IllegalStateException exiting) {
      // The hook is running, and finds nothing left to do.
    }
  }
}
