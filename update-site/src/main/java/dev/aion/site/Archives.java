package dev.aion.site;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Directories, zips and jars. */
final class Archives {
  /** A change to a jar's contents and to the main headers of its manifest. */
  interface Change {
    void apply(Path contents, Attributes headers) throws IOException;
  }

  private Archives() {}

  static List<Path> list(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.sorted().toList();
    }
  }

  /** Everything below the directory, itself first and each directory before its contents. */
  static List<Path> walk(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.sorted().toList();
    }
  }

  /** Leaves an empty directory at the path. */
  static Path empty(Path directory) throws IOException {
    List<Path> all = walk(Files.createDirectories(directory));
    for (int at = all.size() - 1; at > 0; at--) {
      Files.delete(all.get(at));
    }
    return directory;
  }

  /** Copies a tree, also between file systems. */
  static void copy(Path from, Path to) throws IOException {
    for (Path file : walk(from)) {
      Path copy = to.resolve(from.relativize(file).toString());
      if (Files.isDirectory(file)) {
        Files.createDirectories(copy);
      } else {
        Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
      }
    }
  }

  static FileSystem open(Path archive) throws IOException {
    return FileSystems.newFileSystem(archive, Map.of("create", "true"));
  }

  static void zip(Path directory, Path archive) throws IOException {
    Files.deleteIfExists(archive);
    try (FileSystem zip = open(archive)) {
      copy(directory, zip.getPath("/"));
    }
  }

  static Attributes headers(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      return file.getManifest().getMainAttributes();
    }
  }

  static void edit(Path jar, Change change) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putAll(headers(jar));
    try (FileSystem zip = open(jar)) {
      change.apply(zip.getPath("/"), manifest.getMainAttributes());
      try (OutputStream out = Files.newOutputStream(zip.getPath(JarFile.MANIFEST_NAME))) {
        manifest.write(out);
      }
    }
  }
}
