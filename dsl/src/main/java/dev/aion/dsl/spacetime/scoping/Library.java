package dev.aion.dsl.spacetime.scoping;

import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Singleton;
import dev.aion.dsl.Source;
import dev.aion.dsl.Workspace;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.xtext.FrontEnd;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.EcoreUtil2;

/**
 * The standard library. Each file is parsed when a class of it is first needed, and never changed.
 */
@Singleton
public final class Library {
  private static final List<String> FILES = List.of("counters", "bounds", "restarts", "solving");

  private static final Pattern HEADER = Pattern.compile("public class (\\w+)");

  @Inject private Injector injector;
  private final Map<String, Source> byClass = new LinkedHashMap<>();
  private final Map<Source, Document> documents = new IdentityHashMap<>();

  /** Reads the files, without parsing them. */
  public Library() {
    for (Source source : sources()) {
      for (Matcher header = HEADER.matcher(source.text()); header.find(); ) {
        byClass.put(header.group(1), source);
      }
    }
  }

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

  Set<String> names() {
    return byClass.keySet();
  }

  synchronized boolean has(Document document) {
    return documents.containsValue(document);
  }

  /** The file that declares the class, if one does. */
  synchronized Optional<Document> declaring(String name) {
    return Optional.ofNullable(byClass.get(name))
        .map(source -> documents.computeIfAbsent(source, this::load));
  }

  private Document load(Source source) {
    Document document = parse(source.text(), Path.of(source.name()));
    // EMF makes its lists on first use, which threads must not do at once.
    EcoreUtil2.eAllContentsAsList(document);
    Classes.of(document);
    return document;
  }

  Document parse(String text, Path file) {
    return injector
        .getInstance(FrontEnd.class)
        .parse(new Source(file.toString(), text), Optional.of(file), new Workspace())
        .root(Document.class);
  }
}
