package dev.aion.dsl;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The texts that models can refer to: an editor's open buffers, or else the files on disk. A
 * language adds its {@linkplain Language#library library}. Any thread may ask.
 */
public final class Workspace {
  private final Function<Path, Optional<String>> buffers;
  private final Map<Path, Summary> summaries = new ConcurrentHashMap<>();

  /** What was worked out from one version of a file. */
  private record Summary(String text, Object value) {}

  /** The files as they are saved. */
  public Workspace() {
    this(file -> Optional.empty());
  }

  /** The argument gives an editor's text for an absolute path, if it has that file open. */
  public Workspace(Function<Path, Optional<String>> buffers) {
    this.buffers = buffers;
  }

  /** Empty for a file that cannot be read as a model. */
  public Optional<String> text(Path file) {
    Optional<String> open = buffers.apply(file);
    try {
      return open.isPresent() ? open : Optional.of(Source.read(file.toString()).text());
    } catch (UsageException unreadable) {
      return Optional.empty();
    }
  }

  /** The other files of the language in a file's folder, in order. */
  public List<Path> beside(Path file, Language language) {
    return Stream.ofNullable(file.getParent().toFile().listFiles())
        .flatMap(Stream::of)
        .filter(each -> Languages.ofModel(each.getName()).equals(Optional.of(language)))
        .filter(File::isFile)
        .map(File::toPath)
        .filter(each -> !each.equals(file))
        .sorted()
        .toList();
  }

  /** Works something out from a file's text, unless the text is as it was the last time. */
  public <T> T summary(Path file, String text, Class<T> type, Supplier<T> work) {
    Summary known = summaries.get(file);
    if (known == null || !known.text.equals(text) || !type.isInstance(known.value)) {
      known = new Summary(text, work.get());
      summaries.put(file, known);
    }
    return type.cast(known.value);
  }
}
