package dev.aion.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * One run of a command, as GNU time saw it.
 *
 * @param output its standard output
 * @param seconds by the clock, from its start to its end
 * @param megabytes the peak resident memory of the largest of its processes
 * @param capped whether it was ended at its cap, in which case its memory is unknown
 */
public record Execution(String output, double seconds, double megabytes, boolean capped) {
  /** The options of every JVM that is measured, besides those of the launcher. */
  static final String HEAP = "-Xmx2g";

  /** Runs the command, which must succeed or else reach the cap. */
  public static Execution of(List<String> command, double capSeconds) throws IOException {
    Path output = Files.createTempFile("aion-output", "");
    Path memory = Files.createTempFile("aion-memory", "");
    try {
      List<String> timed = new ArrayList<>(List.of("time", "-f", "%M", "-o", memory.toString()));
      timed.addAll(command);
      ProcessBuilder builder =
          new ProcessBuilder(timed)
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT);
      builder.environment().put("AION_JAVA_OPTIONS", HEAP);
      long start = System.nanoTime();
      Process process = builder.start();
      process.getOutputStream().close();
      if (!endsWithin(process, capSeconds)) {
        return new Execution("", capSeconds, Double.NaN, true);
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      String text = Files.readString(output);
      if (process.exitValue() != 0) {
        throw new IllegalStateException(command + " failed with " + text);
      }
      return new Execution(
          text, seconds, Double.parseDouble(Files.readString(memory).strip()) / 1024, false);
    } finally {
      Files.delete(output);
      Files.delete(memory);
    }
  }

  private static boolean endsWithin(Process process, double seconds) throws IOException {
    try {
      return process.waitFor((long) (seconds * 1000), TimeUnit.MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IOException(interrupted);
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.onExit().join();
    }
  }
}
