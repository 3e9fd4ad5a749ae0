package dev.aion.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import picocli.AutoComplete;

/** The build's last step on the assembled command. It is not packed into the command's jar. */
final class Finisher {
  private Finisher() {}

  /** The argument is the directory that holds {@code bin} and {@code lib}. */
  public static void main(String[] arguments) throws IOException {
    Path home = Path.of(arguments[0]);
    for (Path jar : list(home.resolve("lib"), "*.jar")) {
      unsign(jar);
    }
    Files.writeString(
        Files.createDirectories(home.resolve("completion")).resolve("aion.bash"),
        AutoComplete.bash("aion", Aion.commandLine("")));
  }

  /** Verifying the signatures of Eclipse's jars would take a fifth of every command's start. */
  private static void unsign(Path jar) throws IOException {
    try (FileSystem contents = FileSystems.newFileSystem(jar)) {
      List<Path> signatures = list(contents.getPath("META-INF"), "*.{SF,RSA,DSA,EC}");
      if (signatures.isEmpty()) {
        return;
      }
      for (Path signature : signatures) {
        Files.delete(signature);
      }
      Path file = contents.getPath(JarFile.MANIFEST_NAME);
      Manifest manifest;
      try (InputStream in = Files.newInputStream(file)) {
        manifest = new Manifest(in);
      }
      manifest.getEntries().clear();
      try (OutputStream out = Files.newOutputStream(file)) {
        manifest.write(out);
      }
    }
  }

  private static List<Path> list(Path directory, String glob) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(directory, glob)) {
      files.forEach(found::add);
    }
    return found;
  }
}
