package dev.aion.cli;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.UserCache;
import dev.aion.dsl.ide.EditorSetup;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The JVM's archive of the classes that a command loads, which halves its start. The launcher names
 * a file in the user's cache, and the JVM uses that if it is sound and fits. If not, the command
 * has it made in the background. So a missing, stale or damaged archive only costs time.
 */
final class ClassArchive {
  /** The system property by which the launcher names the file. */
  private static final String PROPERTY = "aion.archive";

  private static final Duration UNUSED_AFTER = Duration.ofDays(30);

  private final Path archive;

  /** Says for which Java and which jars making it has failed, so that it is not tried again. */
  private final Path failure;

  /** While this is the newer, the launcher spares the JVM from working out the checksum. */
  private final Path checked;

  private ClassArchive(Path archive) {
    this.archive = archive;
    checked = archive.resolveSibling(archive.getFileName() + ".checked");
    failure = archive.resolveSibling(archive.getFileName() + ".failed");
  }

  /**
   * Starts a process that makes the archive, unless this one has used it or making it has failed.
   */
  static void renewIfUnused() {
    String name = System.getProperty(PROPERTY);
    if (name == null) {
      return;
    }
    try {
      ClassArchive named = new ClassArchive(Path.of(name));
      boolean wanted =
          Files.exists(named.archive)
              ? !System.getProperty("java.vm.info").contains("sharing")
              : !named.hasFailed();
      if (wanted && UserCache.isPrivate(named.archive.getParent())) {
        ProcessBuilder maker = java(ClassArchive.class.getName(), name);
        maker.command().add(0, "nice");
        maker.directory(named.archive.getParent().toFile()).start();
      }
    } catch (IOException | RuntimeException | OutOfMemoryError unable) {
      // The next command starts as slowly as this one, and tries again.
    }
  }

  /** Makes the archive that the argument names. With a second argument, this is the trial run. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 1) {
      new ClassArchive(Path.of(arguments[0])).renew();
    } else {
      loadClasses(Path.of(arguments[1]));
    }
  }

  private void renew() throws IOException, InterruptedException {
    try (FileChannel guard =
            FileChannel.open(
                archive.resolveSibling("lock"),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE);
        FileLock lock = guard.tryLock()) {
      if (lock != null && !works(archive)) {
        deleteOldOnes();
        Path scratch = archive.resolveSibling("scratch");
        UserCache.delete(scratch.toFile());
        try {
          dump(Files.createDirectories(scratch));
        } finally {
          UserCache.delete(scratch.toFile());
        }
      }
    }
  }

  private void dump(Path scratch) throws IOException, InterruptedException {
    String jars = fingerprint();
    Path list = scratch.resolve("classes.txt");
    Path draft = scratch.resolve("draft.jsa");
    ProcessBuilder trial =
        java(
            "-XX:DumpLoadedClassList=" + list,
            ClassArchive.class.getName(),
            "trial",
            scratch.toString());
    // With nothing cached, the trial loads the Java compiler too.
    trial.environment().put("XDG_CACHE_HOME", scratch.toString());
    ProcessBuilder dump =
        java("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + draft);
    if (succeeds(trial.directory(scratch.toFile()))
        && succeeds(dump.directory(scratch.toFile()))
        && works(draft)) {
      try (FileChannel written = FileChannel.open(draft)) {
        written.force(true);
      }
      Files.move(draft, archive, StandardCopyOption.ATOMIC_MOVE);
      Files.writeString(checked, jars);
    } else {
      Files.deleteIfExists(archive);
      Files.writeString(failure, jars);
    }
  }

  /** Runs every language's starter model, and ends as any command does. */
  private static void loadClasses(Path scratch) throws IOException {
    OutputStream nowhere = OutputStream.nullOutputStream();
    for (Language language : Languages.all()) {
      Path model = scratch.resolve("starter." + language.extensions().get(0));
      Files.writeString(model, EditorSetup.of(language).starter());
      for (String format : List.of("--format=text", "--format=json")) {
        Aion.execute(
            List.of("run", model.toString(), format, "--timeout=600"),
            new Console(InputStream.nullInputStream(), nowhere, nowhere, false));
      }
    }
    Main.main(new String[] {"check", scratch.toString()});
  }

  private static boolean works(Path file) throws IOException, InterruptedException {
    return succeeds(
        java("-Xshare:on", "-XX:+VerifySharedSpaces", "-XX:SharedArchiveFile=" + file, "-version"));
  }

  private static boolean succeeds(ProcessBuilder command) throws IOException, InterruptedException {
    return command.start().waitFor() == 0;
  }

  /** A silent JVM like this one. */
  private static ProcessBuilder java(String... arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"));
    builder.command().addAll(List.of(arguments));
    return builder
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  private boolean hasFailed() throws IOException {
    return Files.exists(failure) && Files.readString(failure).equals(fingerprint());
  }

  private static String fingerprint() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(jar -> " " + new File(jar).lastModified())
        .collect(Collectors.joining("", Runtime.version().toString(), "\n"));
  }

  /** Each installation has an archive of its own, and one that is still wanted is made again. */
  private void deleteOldOnes() {
    long limit = System.currentTimeMillis() - UNUSED_AFTER.toMillis();
    Stream.of(archive.getParent().toFile().listFiles())
        .filter(file -> file.getName().contains(".jsa") && file.lastModified() < limit)
        .forEach(File::delete);
  }
}
