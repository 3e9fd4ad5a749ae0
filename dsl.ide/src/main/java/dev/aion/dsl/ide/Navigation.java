package dev.aion.dsl.ide;

import dev.aion.dsl.Workspace;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Follows a name's links into other files, and back from the files beside this one. */
public final class Navigation {
  private final Analysis home;
  private final Cancellation cancellation;

  /**
   * A stretch of some file's text.
   *
   * @param file empty for the document that was asked about
   */
  public record Place(Optional<Path> file, String text, Span span, boolean declares) {}

  /** Navigation that starts in the given document. */
  public Navigation(Analysis home, Cancellation cancellation) {
    this.home = home;
    this.cancellation = cancellation;
  }

  /** Where the name at the offset is introduced. A library is opened as a read-only copy. */
  public Optional<Place> declaration(int offset) {
    return home.occurrences()
        .at(offset)
        .flatMap(
            name ->
                Stream.concat(places(home, name), loaded(name))
                    .filter(Place::declares)
                    .findFirst()
                    .or(() -> linked(name)))
        .or(
            () ->
                JavaAssist.of(home, Span.wordAt(home.text(), offset), cancellation)
                    .flatMap(java -> java.declaration(home.text())));
  }

  private Optional<Place> linked(Names.Name name) {
    if (!(name.symbol() instanceof EObject target && target.eResource() instanceof ModelFile file)
        || file == home.resource()) {
      return Optional.empty();
    }
    Path path = file.path().orElseGet(() -> LibraryCopies.of(file.source()));
    return Optional.of(
        new Place(Optional.of(path), file.source().text(), home.nameOf(target), true));
  }

  /** Every occurrence of what the name means, in this document and then in its folder. */
  public List<Place> occurrences(int offset) {
    return home.occurrences().at(offset).stream()
        .flatMap(
            name ->
                Stream.of(
                        places(home, name),
                        loaded(name),
                        neighbours(name).flatMap(each -> places(each, name)))
                    .flatMap(each -> each))
        .distinct()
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
    new Renaming(home, offset, newName).after();
    Names names = home.service(Names.class);
    if (!neighbours(name).allMatch(each -> names.areComplete(each.resource()))) {
      throw new RefusedException("Fix the syntax errors in the other files before renaming.");
    }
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
    Optional<Path> file = analysis == home ? Optional.empty() : analysis.resource().path();
    String written = name.span().of(home.text());
    return analysis.occurrences().all().stream()
        .filter(
            each ->
                each.symbol().equals(name.symbol())
                    || analysis != home
                        && each.span().of(analysis.text()).equals(written)
                        && areTwins(each, name))
        .map(each -> new Place(file, analysis.text(), each.span(), each.declares()));
  }

  /** Each analysis parses a file for itself, so one declaration is a different object in each. */
  private static boolean areTwins(Names.Name one, Names.Name other) {
    return one.symbol() instanceof EObject first
        && other.symbol() instanceof EObject second
        && EcoreUtil.getURI(first).equals(EcoreUtil.getURI(second));
  }

  /** The files that could mean the same by this name. */
  private Stream<Analysis> neighbours(Names.Name name) {
    Optional<Path> own = home.resource().path();
    if (!home.service(Names.class).isSharedSymbol(name.symbol()) || own.isEmpty()) {
      return Stream.empty();
    }
    Workspace workspace = home.resource().model().workspace();
    String written = name.span().of(home.text());
    return workspace.beside(own.get(), home.language()).stream()
        .flatMap(
            file -> {
              cancellation.poll();
              return workspace.text(file).filter(text -> text.contains(written)).stream()
                  .map(text -> home.other(text, Optional.of(file)));
            });
  }

  private Stream<Place> loaded(Names.Name name) {
    return home.service(Names.class).findInLoaded(home.resource()).entrySet().stream()
        .flatMap(
            file ->
                file.getValue().stream()
                    .filter(each -> each.symbol().equals(name.symbol()))
                    .map(
                        each ->
                            new Place(
                                file.getKey().path(),
                                file.getKey().source().text(),
                                each.span(),
                                each.declares())));
  }
}
