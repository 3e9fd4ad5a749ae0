package dev.aion.dsl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The project's own files. */
public final class Checkout {
  public static final Path ROOT = Path.of(System.getProperty("aion.root"));

  private Checkout() {}

  /** All languages, or the one that {@code aion.language} names. */
  public static List<Language> languages() {
    return Languages.all().stream()
        .filter(each -> System.getProperty("aion.language", each.id()).equals(each.id()))
        .toList();
  }

  /** The examples of those languages. */
  public static List<Path> examples() {
    return languages().stream()
        .flatMap(each -> files("examples/" + each.id(), "").stream())
        .toList();
  }

  /** The files below a folder whose names have this ending, in order. */
  public static List<Path> files(String folder, String ending) {
    try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
      return files
          .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(ending))
          .sorted()
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(ROOT.resolve(file));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
