package dev.aion.dsl.ide;

import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.UserCache;
import dev.aion.dsl.Workspace;
import dev.aion.solver.Location;
import dev.aion.solver.report.OutputFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * Editors open files, so each version of a library's file has a read-only copy in the user's cache.
 */
final class LibraryCopies {
  private LibraryCopies() {}

  /**
   * The copy, which is made now if need be.
   *
   * @throws RefusedException if it cannot be written
   */
  static Path of(Source library) {
    String version =
        UUID.nameUUIDFromBytes(library.text().getBytes(StandardCharsets.UTF_8)).toString();
    Path file = UserCache.folder("library").resolve(version).resolve(library.name());
    try {
      if (!new Workspace().text(file).equals(Optional.of(library.text()))) {
        Files.createDirectories(file.getParent());
        OutputFile.write(file, out -> out.write(library.text()));
        file.toFile().setReadOnly();
      }
      return file;
    } catch (IOException failure) {
      throw new RefusedException(
          UsageException.cannot("write", file.toString(), failure).getMessage());
    }
  }

  /** The same place, in the copy if it is in a library and that can be written. */
  static Location openable(Location at, Language language) {
    try {
      String file =
          language.library().stream()
              .filter(source -> source.name().equals(at.file()))
              .findFirst()
              .map(source -> of(source).toString())
              .orElse(at.file());
      return new Location(file, at.line(), at.column(), at.endLine(), at.endColumn());
    } catch (RefusedException unwritable) {
      return at;
    }
  }
}
