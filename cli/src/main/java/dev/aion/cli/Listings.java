package dev.aion.cli;

import com.google.common.base.Suppliers;
import dev.aion.dsl.Source;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** The lines of a model's files by their names, for quoting. A file that was not read has none. */
final class Listings implements Function<String, List<String>> {
  private final Map<String, Supplier<List<String>>> files = new ConcurrentHashMap<>();

  Listings(List<Source> sources) {
    add(sources);
  }

  void add(List<Source> sources) {
    sources.forEach(source -> files.putIfAbsent(source.name(), Suppliers.memoize(source::lines)));
  }

  @Override
  public List<String> apply(String file) {
    return files.getOrDefault(file, List::of).get();
  }
}
