package dev.aion.ui.launch;

import dev.aion.dsl.Option;
import dev.aion.solver.Supervisor;
import dev.aion.ui.Plugin;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.OperationCanceledException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The command line that runs a model in a child JVM, on the installed bundles' own jars. */
final class ChildCommand {
  private ChildCommand() {}

  /** It is to be run in the model's folder. The settings must have no problem. */
  static List<String> of(Settings settings, Optional<Path> page) throws CoreException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of(
            "-XX:+UseSerialGC", "-Xlog:disable", "-Daion.parent=" + ProcessHandle.current().pid()));
    Option.MEMORY
        .in(settings.options())
        .ifPresent(size -> command.add("-Xmx" + (Option.bytes(size).orElseThrow() >> 20) + "m"));
    command.addAll(List.of("-cp", classPath(), "dev.aion.cli.Main", "run", "--format=events"));
    settings.parameters().forEach((name, value) -> command.add("-D" + name + "=" + value));
    settings.options().forEach((name, value) -> command.add("--" + name + "=" + value));
    page.ifPresent(file -> command.add("--report=" + file));
    command.addAll(List.of("--", settings.file().orElseThrow().getLocation().lastSegment()));
    return command;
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
