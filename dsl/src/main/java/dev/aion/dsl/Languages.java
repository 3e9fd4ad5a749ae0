package dev.aion.dsl;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;

/** The languages that are installed. */
public final class Languages {
  private static final List<Language> ALL =
      ServiceLoader.load(Language.class, Languages.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  private Languages() {}

  public static List<Language> all() {
    return ALL;
  }

  public static Optional<Language> byId(String id) {
    return ALL.stream().filter(language -> language.id().equals(id)).findFirst();
  }

  /** The models below a directory, in order. Hidden directories and linked ones are left out. */
  public static List<Path> modelsIn(Path directory) {
    return filesIn(directory, name -> ofFile(name).isPresent());
  }

  /** The same for the files whose names pass a test. */
  public static List<Path> filesIn(Path directory, Predicate<String> wanted) {
    List<Path> models = new ArrayList<>();
    for (Deque<File> open = new ArrayDeque<>(List.of(directory.toFile())); !open.isEmpty(); ) {
      for (File entry : Objects.requireNonNullElse(open.pop().listFiles(), new File[0])) {
        if (entry.isFile() && wanted.test(entry.getName())) {
          models.add(entry.toPath());
        } else if (entry.isDirectory()
            && !entry.getName().startsWith(".")
            && !Files.isSymbolicLink(entry.toPath())) {
          open.push(entry);
        }
      }
    }
    Collections.sort(models);
    return models;
  }

  /**
   * The same as {@link #ofFile}, for a file that the user says is a model: a shared extension
   * counts too.
   */
  public static Optional<Language> ofModel(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return ofFile(name)
        .or(
            () ->
                ALL.stream()
                    .filter(
                        language ->
                            language.sharedExtensions().stream()
                                .anyMatch(e -> lower.endsWith("." + e)))
                    .findFirst());
  }

  /** The language that the name's extension stands for, in either case. */
  public static Optional<Language> ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return ALL.stream()
        .filter(language -> language.extensions().stream().anyMatch(e -> lower.endsWith("." + e)))
        .findFirst();
  }
}
