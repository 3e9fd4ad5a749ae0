package dev.aion.dsl;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;

/** Where Aion keeps what it can make again. */
public final class UserCache {
  private UserCache() {}

  /** A folder of the cache, which may not exist yet. */
  public static Path folder(String name) {
    return Stream.of(System.getenv("XDG_CACHE_HOME"), System.getenv("LOCALAPPDATA"))
        .filter(place -> place != null && new File(place).isAbsolute())
        .map(Path::of)
        .findFirst()
        .orElseGet(() -> Path.of(System.getProperty("user.home"), ".cache"))
        .resolve("aion")
        .resolve(name);
  }

  /**
   * Whether the folder, which is made now if need be, is this user's alone. Whoever can write code
   * to it can run that code as this user.
   */
  public static boolean isPrivate(Path folder) throws IOException {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      return Files.isDirectory(Files.createDirectories(folder));
    }
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    }
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)).endsWith("------")
        && Files.getOwner(folder).getName().equals(System.getProperty("user.name"));
  }

  /** Deletes a file or folder that only saved time, as far as that is possible. */
  public static void delete(File file) {
    Stream.ofNullable(file.listFiles()).flatMap(Stream::of).forEach(UserCache::delete);
    file.delete();
  }
}
