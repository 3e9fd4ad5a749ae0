package dev.aion.dsl.oz.scoping;

import com.google.inject.Inject;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import dev.aion.dsl.Source;
import dev.aion.dsl.oz.syntax.Binary;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Identifier;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.parser.IParser;

/** The definitions, written in Oz, that every file sees. */
@Singleton
public class Prelude {
  @Inject private Provider<IParser> parsers;
  private Scopes scopes;

  /** Keeps a document's scopes with it. An edit gives a new document. */
  private static final class Attached extends AdapterImpl {
    private final Scopes scopes;

    Attached(Scopes scopes) {
      this.scopes = scopes;
    }
  }

  /** Its text. */
  public static Source source() {
    try (InputStream in = Prelude.class.getResourceAsStream("prelude.oz")) {
      return new Source("prelude.oz", new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  /** The scopes of the file that the element is in. */
  public synchronized Scopes scopesOf(EObject element) {
    Document document = (Document) EcoreUtil2.getRootContainer(element);
    for (Object adapter : document.eAdapters()) {
      if (adapter instanceof Attached attached) {
        return attached.scopes;
      }
    }
    if (scopes == null) {
      scopes = parse(source().text());
    }
    Attached attached = new Attached(new Scopes(document, scopes));
    document.eAdapters().add(attached);
    return attached.scopes;
  }

  /**
   * Gives the document scopes that see only the definitions that it can reach. That is enough to
   * check and run it, unless a name is undeclared and might be a slip for any other.
   */
  public void narrowFor(Document document) {
    Set<String> names = new HashSet<>();
    document
        .eAllContents()
        .forEachRemaining(
            element -> {
              if (element instanceof Identifier identifier) {
                names.add(Syntax.name(identifier));
              } else if (element instanceof Binary binary) {
                names.add(Syntax.operator(binary));
              }
            });
    Scopes narrow = new Scopes(document, parse(Excerpt.of(source().text(), names)));
    if (narrow.identifiers().stream().allMatch(each -> narrow.meaning(each).isPresent())) {
      document.eAdapters().add(new Attached(narrow));
    }
  }

  private Scopes parse(String text) {
    return new Scopes(
        (Document) parsers.get().parse(new StringReader(text)).getRootASTElement(), null);
  }
}
