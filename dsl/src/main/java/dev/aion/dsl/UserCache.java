package dev.aion.dsl;

import java.io.File;
import java.nio.file.Path;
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
}
