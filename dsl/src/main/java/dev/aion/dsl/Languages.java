package dev.aion.dsl;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;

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

  /** The language that the name's extension stands for, in either case. */
  public static Optional<Language> ofFile(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return ALL.stream()
        .filter(language -> language.extensions().stream().anyMatch(e -> lower.endsWith("." + e)))
        .findFirst();
  }
}
