package dev.aion.dsl.ide;

import dev.aion.dsl.Language;
import java.util.List;
import java.util.Locale;

/**
 * Finds declarations by name in many models. It parses only those whose text has the name in it.
 */
public final class NameSearch {
  private NameSearch() {}

  /** The declarations in one model with the query in their names, in either case. */
  public static List<Outline.Item> in(Language language, String text, String query) {
    String sought = query.toLowerCase(Locale.ROOT);
    return text.toLowerCase(Locale.ROOT).contains(sought)
        ? new Analysis(language, text)
            .outline().stream()
                .flatMap(Outline.Item::flattened)
                .filter(
                    item ->
                        item.style() != Style.KEYWORD
                            && item.label().toLowerCase(Locale.ROOT).contains(sought))
                .toList()
        : List.of();
  }
}
