package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.solver.DeepStack;
import dev.aion.solver.Stop;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;

/** The {@code aion} command as a process. */
public final class Main {
  /** In a smaller heap, loading may run out of memory, which only the command itself can report. */
  private static final long ROOM_TO_LOAD = 64 << 20;

  private static final byte[] NO_MEMORY =
      ("aion: " + Stop.MEMORY.message() + "\n").getBytes(StandardCharsets.UTF_8);

  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] arguments) {
    // Guice's generated classes and recorded stack traces only slow a short process down, and on
    // Java 24 and later the former draw warnings.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    // Nor does picocli need converters for java.sql and java.time, or to look for Groovy.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*,java.net.*");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("log4j.configuration", "dev/aion/cli/log4j.properties");
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            Boolean.getBoolean("aion.terminal"));
    // Standard output belongs to results and to the protocol, whatever a library may print.
    System.setOut(System.err);
    CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    Ending.onSignal(console, exitCode);
    Ending.withParent();
    loadMeanwhile(List.of(arguments));
    Thread command =
        DeepStack.thread(() -> exitCode.complete(Aion.execute(List.of(arguments), console)));
    command.setUncaughtExceptionHandler((thread, failure) -> giveUp());
    command.start();
    int code = exitCode.join();
    ClassArchive.renewIfUnused();
    System.exit(code);
  }

  /**
   * Loads the language of the file that seems to be named, while the command line is being read.
   */
  private static void loadMeanwhile(List<String> arguments) {
    if (Runtime.getRuntime().maxMemory() > ROOM_TO_LOAD) {
      // The task keeps any failure to itself; the command's own attempt meets it again and reports
      // it.
      Runnable load =
          () ->
              arguments.stream()
                  .flatMap(word -> Languages.ofFile(word).stream())
                  .findFirst()
                  .ifPresent(Language::load);
      DeepStack.thread(new FutureTask<>(load, null)).start();
    }
  }

  /** Even reporting has failed, which only a full heap brings about. This needs none. */
  private static void giveUp() {
    System.err.write(NO_MEMORY, 0, NO_MEMORY.length);
    System.err.flush();
    Ending.halt(ExitCode.STOPPED);
  }
}
