package dev.aion.cli;

import dev.aion.dsl.UsageException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the command again in a JVM with a smaller heap, since a JVM cannot change its own. */
final class ChildJvm {
  /**
   * The system property by which a host gives its process id to the JVM that it starts. That JVM
   * ends when the host does, and takes its heap to be already capped.
   */
  static final String PARENT = "aion.parent";

  /** The nanoseconds of the time limit that the parent has already used. */
  static final String ELAPSED = "aion.elapsed";

  private ChildJvm() {}

  static boolean isCurrent() {
    return System.getProperty(PARENT) != null;
  }

  /** The child shares this process's streams. Returns its exit code. */
  static int run(List<String> arguments, long heapBytes, Console console) throws UsageException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-XX:+UseSerialGC", "-Xlog:disable"));
    command.add("-Xmx" + (heapBytes >> 20) + "m");
    command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
    command.add("-D" + ELAPSED + "=" + console.elapsed().toNanos());
    command.add("-Daion.terminal=" + console.terminal);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(arguments);
    try {
      Process child = new ProcessBuilder(command).inheritIO().start();
      console.onInterrupt(child::destroy);
      int code = child.onExit().join().exitValue();
      if (code > ExitCode.STOPPED) {
        throw new UsageException("The run's process was ended from outside, with code " + code);
      }
      return code;
    } catch (IOException failure) {
      throw UsageException.cannot("start", java, failure);
    }
  }
}
