package dev.aion.dsl.spacetime.scoping;

import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Singleton;
import dev.aion.dsl.Source;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.xtext.Resources;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;

/** The standard library, which is parsed once and never changed. */
@Singleton
public final class Library {
  private static final List<String> FILES = List.of("counters", "bounds", "restarts", "solving");

  @Inject private Injector injector;
  private List<Document> documents;

  /** Its files. */
  public static List<Source> sources() {
    return FILES.stream().map(name -> read(name + ".spacetime")).toList();
  }

  private static Source read(String name) {
    try (InputStream in =
        Library.class.getResourceAsStream("/dev/aion/dsl/spacetime/library/" + name)) {
      return new Source(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  synchronized List<Document> documents() {
    if (documents == null) {
      documents =
          sources().stream().map(source -> parse(source.text(), Path.of(source.name()))).toList();
      // EMF makes its lists on first use, which threads must not do at once.
      documents.forEach(EcoreUtil2::eAllContentsAsList);
    }
    return documents;
  }

  Document parse(String text, Path file) {
    return (Document)
        Resources.parse(injector, text, Optional.of(file)).getParseResult().getRootASTElement();
  }
}
