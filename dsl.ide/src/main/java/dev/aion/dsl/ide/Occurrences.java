package dev.aion.dsl.ide;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A document's names by position. It is immutable, so any thread may ask it. */
public final class Occurrences {
  private final List<Names.Name> names;
  private final int[] starts;
  private final Map<Object, List<Names.Name>> bySymbol;

  Occurrences(List<Names.Name> found) {
    names = found.stream().sorted(Comparator.comparing(name -> name.span().start())).toList();
    starts = names.stream().mapToInt(name -> name.span().start()).toArray();
    bySymbol = names.stream().collect(Collectors.groupingBy(Names.Name::symbol));
  }

  /** All names, in the order of the text. */
  public List<Names.Name> all() {
    return names;
  }

  /** The name that the offset is in, or just after. */
  public Optional<Names.Name> at(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int index = found >= 0 ? found : -found - 2;
    return index >= 0 && offset <= names.get(index).span().end()
        ? Optional.of(names.get(index))
        : Optional.empty();
  }

  /** Every occurrence of what the name at the offset means. */
  public List<Names.Name> like(int offset) {
    return at(offset).map(name -> bySymbol.get(name.symbol())).orElse(List.of());
  }

  /** Where the name at the offset is introduced. */
  public Optional<Span> declaration(int offset) {
    return like(offset).stream().filter(Names.Name::declares).map(Names.Name::span).findFirst();
  }

  /** For each name, the position of the first that means the same; renaming must keep this. */
  List<Integer> binding() {
    return names.stream()
        .map(name -> Arrays.binarySearch(starts, bySymbol.get(name.symbol()).get(0).span().start()))
        .toList();
  }
}
