package dev.aion.dsl.xtext;

import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.dsl.Workspace;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.IEObjectDescription;

/** A language's own files. Each is parsed when it is first needed, and shared by all models. */
@Singleton
final class Library {
  static final String SCHEME = "library";

  private final List<Source> sources;
  private final ModelSet set;

  @Inject
  Library(Provider<ModelFile> blanks, Language language) {
    sources = language.library();
    set = new ModelSet(blanks, language, this, new Workspace());
  }

  List<Source> sources() {
    return sources;
  }

  ModelFile file(String name) {
    synchronized (set) {
      for (ModelFile file : set.files()) {
        if (file.source().name().equals(name)) {
          return file;
        }
      }
      Source source =
          sources.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
      return set.add(URI.createURI(SCHEME + ":/" + name), source, Optional.empty());
    }
  }

  /** What the file declares for models to use. */
  Iterable<IEObjectDescription> exports(Source source) {
    synchronized (set) {
      return Index.describe(file(source.name())).getExportedObjects();
    }
  }
}
