package dev.aion.dsl.xtext;

import com.google.inject.Provider;
import dev.aion.dsl.Dependencies;
import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.dsl.Workspace;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;

/**
 * One model: an entry file, and the files that it has been found to refer to. They are loaded from
 * the workspace on demand.
 */
public final class ModelSet extends ResourceSetImpl {
  private final Provider<ModelFile> blanks;
  private final Language language;
  private final Library library;
  private final Workspace workspace;
  private final Map<Path, Optional<String>> texts = new HashMap<>();
  private Dependencies dependencies;
  private List<Path> neighbours;

  ModelSet(Provider<ModelFile> blanks, Language language, Library library, Workspace workspace) {
    this.blanks = blanks;
    this.language = language;
    this.library = library;
    this.workspace = workspace;
  }

  /** Parses a file into this set. The first is the entry. */
  ModelFile add(URI uri, Source source, Optional<Path> path) {
    if (dependencies == null) {
      dependencies = new Dependencies(workspace, language, path);
    }
    ModelFile file = blanks.get();
    file.setURI(uri);
    getResources().add(file);
    file.parse(source, path);
    return file;
  }

  /** The entry anew with another text. What that depends on counts for this model too. */
  ModelFile withEntry(String text) {
    ModelSet variant = new ModelSet(blanks, language, library, workspace);
    variant.dependencies = dependencies;
    return variant.add(entry().getURI(), new Source(entry().source().name(), text), entry().path());
  }

  public Dependencies dependencies() {
    return dependencies;
  }

  static URI uri(Path file) {
    return URI.createFileURI(file.toString());
  }

  public ModelFile entry() {
    return (ModelFile) getResources().get(0);
  }

  public Workspace workspace() {
    return workspace;
  }

  /** The files that have been loaded so far, the library's apart. */
  public List<ModelFile> files() {
    return getResources().stream().map(ModelFile.class::cast).toList();
  }

  /**
   * The file at an absolute path, if it can be read. It is named as it would be by whoever named
   * the entry.
   */
  public Optional<ModelFile> load(Path file) {
    dependencies.used(file);
    return files().stream()
        .filter(each -> each.path().equals(Optional.of(file)))
        .findFirst()
        .or(
            () ->
                text(file)
                    .map(text -> add(uri(file), new Source(name(file), text), Optional.of(file))));
  }

  private String name(Path file) {
    return entry()
        .path()
        .filter(home -> Objects.equals(home.getRoot(), file.getRoot()))
        .map(
            home ->
                Path.of(entry().source().name()).resolveSibling(home.getParent().relativize(file)))
        .orElse(file)
        .normalize()
        .toString();
  }

  /** Each file is read once, so that a model sees one version of it. */
  Optional<String> text(Path file) {
    return texts.computeIfAbsent(file, workspace::text);
  }

  /** The files beside the entry that may export the name. */
  List<Path> neighboursWith(String name, Index.Sieve sieve) {
    dependencies.sought(name);
    if (neighbours == null) {
      neighbours = entry().path().map(own -> workspace.beside(own, language)).orElse(List.of());
    }
    List<Path> found =
        neighbours.stream()
            .filter(file -> text(file).filter(text -> sieve.mayExport(text, name)).isPresent())
            .toList();
    found.forEach(dependencies::used);
    return found;
  }

  @Override
  public Resource getResource(URI uri, boolean loadOnDemand) {
    if (Library.SCHEME.equals(uri.scheme())) {
      return library.file(uri.lastSegment());
    }
    return uri.equals(entry().getURI())
        ? entry()
        : uri.isFile() ? load(Path.of(uri.toFileString())).orElse(null) : null;
  }
}
