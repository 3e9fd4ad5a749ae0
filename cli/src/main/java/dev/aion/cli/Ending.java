package dev.aion.cli;

import dev.aion.solver.DeepStack;
import dev.aion.solver.report.OutputFile;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;

/** The ways in which the process is ended from outside. None leaves a file or a process behind. */
final class Ending {
  /** How long a command may take to say what it has found, after a signal. */
  private static final long FAREWELL_SECONDS = 3;

  private static final long PARENT_POLL_MILLIS = 200;

  private Ending() {}

  /** Ends the process now. */
  static void halt(int code) {
    try {
      OutputFile.discardDrafts();
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    } finally {
      Runtime.getRuntime().halt(code);
    }
  }

  /**
   * After Ctrl-C or a termination signal, a run says what it has found and then writes its report,
   * however long that takes. A second signal ends it at once.
   */
  static void onSignal(Console console, CompletableFuture<Integer> exitCode) {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> finish(console, exitCode)));
  }

  private static void finish(Console console, CompletableFuture<Integer> exitCode) {
    if (exitCode.isDone() || !console.interrupt()) {
      return;
    }
    haltOnNextSignal();
    CompletableFuture.delayedExecutor(FAREWELL_SECONDS, TimeUnit.SECONDS)
        .execute(
            () -> {
              if (!console.summarised.isDone()) {
                exitCode.complete(ExitCode.STOPPED);
              }
            });
    halt(exitCode.join());
  }

  /** A JVM that is shutting down ignores signals, and has only an unofficial way to hear them. */
  private static void haltOnNextSignal() {
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      InvocationHandler halting =
          (proxy, method, arguments) -> {
            halt(ExitCode.STOPPED);
            return null;
          };
      Object handling = Proxy.newProxyInstance(null, new Class<?>[] {handler}, halting);
      for (String name : List.of("INT", "TERM")) {
        signal
            .getMethod("handle", signal, handler)
            .invoke(null, signal.getConstructor(String.class).newInstance(name), handling);
      }
    } catch (ReflectiveOperationException unavailable) {
      // The run still ends by itself.
    }
  }

  /**
   * Ends with the process that {@code aion.parent} names, if any. This polls, because the JDK's own
   * watch on a foreign process slows to once in five seconds.
   */
  static void withParent() {
    Long parent = Long.getLong("aion.parent");
    if (parent == null) {
      return;
    }
    Optional<ProcessHandle> handle = ProcessHandle.of(parent);
    Executors.newSingleThreadScheduledExecutor(DeepStack::thread)
        .scheduleWithFixedDelay(
            () -> {
              // An orphan gets a new parent at once, even while the old one lingers as a zombie.
              if (handle.isEmpty() || !ProcessHandle.current().parent().equals(handle)) {
                halt(ExitCode.STOPPED);
              }
            },
            PARENT_POLL_MILLIS,
            PARENT_POLL_MILLIS,
            TimeUnit.MILLISECONDS);
  }
}
