package dev.aion.ui.launch;

import com.google.gson.Gson;
import dev.aion.dsl.Option;
import dev.aion.solver.Supervisor;
import dev.aion.ui.Plugin;
import dev.aion.ui.Workers;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.OperationCanceledException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A JVM on the installed bundles' own jars, which takes its command over {@code aion channel}. */
final class ChildJvm {
  /** How long a child has for clearing up once it is told to end at once. */
  private static final long KILL_MILLIS = 500;

  private static final Gson GSON = new Gson();

  /**
   * What a JVM cannot change once it has started.
   *
   * @param memory the limit, as an option gives it
   */
  record Setting(File folder, Optional<String> memory) {}

  final Setting setting;
  final Process process;

  /** Writing blocks while the child is busy collecting garbage, so no caller does it itself. */
  private final ScheduledThreadPoolExecutor sender = Workers.single();

  ChildJvm(Setting setting) throws CoreException {
    this.setting = setting;
    List<String> command = java(setting.memory);
    command.add("channel");
    try {
      process = new ProcessBuilder(command).directory(setting.folder).start();
    } catch (IOException failure) {
      throw Plugin.failure("Cannot start Java: " + failure.getMessage(), failure);
    }
  }

  /** The command line up to the arguments of {@code aion}. */
  static List<String> java(Optional<String> memory) throws CoreException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-Xlog:disable"));
    memory.ifPresent(size -> command.add("-Xmx" + (Option.bytes(size).orElseThrow() >> 20) + "m"));
    command.addAll(List.of("-cp", classPath(), "dev.aion.cli.Main"));
    return command;
  }

  /** Sends one message of the channel, soon. */
  void send(String field, Object value) {
    byte[] line = (GSON.toJson(Map.of(field, value)) + "\n").getBytes(StandardCharsets.UTF_8);
    sender.execute(
        () -> {
          try {
            process.getOutputStream().write(line);
            process.getOutputStream().flush();
          } catch (IOException ended) {
            // Whoever waits for the process learns that from the process.
          }
        });
  }

  /** Closes the channel, on which the child clears up and ends. If it does not, it is killed. */
  void end() {
    sender.submit(
        () -> {
          process.getOutputStream().close();
          return null;
        });
    CompletableFuture.delayedExecutor(KILL_MILLIS, TimeUnit.MILLISECONDS)
        .execute(
            () -> {
              process.descendants().forEach(ProcessHandle::destroyForcibly);
              process.toHandle().destroyForcibly();
            });
  }

  private static String bundleOf(Class<?> member) throws IOException {
    Bundle bundle = FrameworkUtil.getBundle(member);
    return FileLocator.getBundleFileLocation(bundle)
        .orElseThrow(() -> new IOException(bundle + " is not a file"))
        .getAbsolutePath();
  }

  private static String classPath() throws CoreException {
    try {
      File libraries = new File(FileLocator.toFileURL(Plugin.bundle().getEntry("lib/")).getPath());
      // Xtext needs the platform's exception for cancellation, even outside Eclipse.
      return String.join(
          File.pathSeparator,
          bundleOf(Supervisor.class),
          bundleOf(OperationCanceledException.class),
          new File(libraries, "*").getAbsolutePath());
    } catch (IOException failure) {
      throw Plugin.failure("Cannot find Aion's libraries in this installation.", failure);
    }
  }
}
