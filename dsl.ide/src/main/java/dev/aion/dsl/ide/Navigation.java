package dev.aion.dsl.ide;

import dev.aion.dsl.Languages;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.report.OutputFile;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;

/** Follows a name from one document into the files beside it and into the language's libraries. */
public final class Navigation {
  private final Analysis home;
  private final Function<Path, Optional<String>> unsaved;
  private final Cancellation cancellation;

  /**
   * A stretch of some file's text.
   *
   * @param file empty for the document that was asked about
   */
  public record Place(Optional<Path> file, String text, Span span, boolean declares) {}

  /**
   * Navigation that starts in the given document.
   *
   * @param unsaved an editor's text for a file, if it has one open
   */
  public Navigation(
      Analysis home, Function<Path, Optional<String>> unsaved, Cancellation cancellation) {
    this.home = home;
    this.unsaved = unsaved;
    this.cancellation = cancellation;
  }

  /** Where the name at the offset is introduced. A library is opened as a read-only copy. */
  public Optional<Place> declaration(int offset) {
    return home.occurrences()
        .at(offset)
        .flatMap(
            name ->
                declaration(Stream.of(home), name)
                    .or(() -> declaration(neighbours(name), name))
                    .or(() -> declaration(libraries(name), name)));
  }

  private Optional<Place> declaration(Stream<Analysis> files, Names.Name name) {
    return files.flatMap(each -> places(each, name)).filter(Place::declares).findFirst();
  }

  /** Every occurrence of what the name means, in this document and then in its folder. */
  public List<Place> occurrences(int offset) {
    return home.occurrences().at(offset).stream()
        .flatMap(
            name ->
                Stream.concat(Stream.of(home), neighbours(name))
                    .flatMap(each -> places(each, name)))
        .toList();
  }

  /**
   * The places at which to write the new name.
   *
   * @throws RefusedException if that could change what some name means
   */
  public List<Place> rename(int offset, String newName) {
    List<Place> places = occurrences(offset);
    if (places.stream().allMatch(place -> place.file.isEmpty())) {
      home.rename(offset, newName, cancellation);
      return places;
    }
    if (places.stream().noneMatch(Place::declares)) {
      throw new RefusedException("A name from a library cannot be renamed.");
    }
    Names.Name name = home.occurrences().at(offset).orElseThrow();
    home.renamed(offset, newName);
    Stream.concat(Stream.of(home), neighbours(name))
        .filter(
            each ->
                each.occurrences().all().stream()
                    .anyMatch(other -> other.span().of(each.text()).equals(newName)))
        .findFirst()
        .ifPresent(
            clashing -> {
              throw new RefusedException("'" + newName + "' would clash with another name.");
            });
    return places;
  }

  private Stream<Place> places(Analysis analysis, Names.Name name) {
    Optional<Path> file = analysis == home ? Optional.empty() : analysis.file();
    return analysis.occurrences().all().stream()
        .filter(each -> each.symbol().equals(name.symbol()))
        .map(each -> new Place(file, analysis.text(), each.span(), each.declares()));
  }

  private Stream<Analysis> neighbours(Names.Name name) {
    if (!(name.symbol() instanceof Names.Global)
        || !home.seesNeighbours()
        || home.file().isEmpty()) {
      return Stream.empty();
    }
    Path own = home.file().get();
    File[] files =
        Objects.requireNonNullElse(own.getParent().toFile().listFiles(File::isFile), new File[0]);
    return Stream.of(files)
        .map(File::toPath)
        .sorted()
        .filter(
            file ->
                !file.equals(own)
                    && Languages.ofFile(file.toString()).equals(Optional.of(home.language())))
        .flatMap(
            file ->
                unsaved
                    .apply(file)
                    .or(() -> saved(file))
                    .map(text -> analyse(text, file))
                    .stream());
  }

  /** The text of a model; empty for a file that cannot be read as one. */
  public static Optional<String> saved(Path file) {
    try {
      return Optional.of(Source.read(file.toString()).text());
    } catch (UsageException unreadable) {
      return Optional.empty();
    }
  }

  private Stream<Analysis> libraries(Names.Name name) {
    return name.symbol() instanceof Names.Global
        ? home.names().libraries().stream().map(library -> analyse(library.text(), copy(library)))
        : Stream.empty();
  }

  private Analysis analyse(String text, Path file) {
    cancellation.poll();
    return new Analysis(home.language(), text, Optional.of(file));
  }

  /** Each version of a library has a folder of its own in the user's cache. */
  private static Path copy(Source library) {
    String version =
        UUID.nameUUIDFromBytes(library.text().getBytes(StandardCharsets.UTF_8)).toString();
    Path file =
        Path.of(
            System.getProperty("user.home"), ".cache", "aion", "library", version, library.name());
    try {
      if (!saved(file).equals(Optional.of(library.text()))) {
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
}
