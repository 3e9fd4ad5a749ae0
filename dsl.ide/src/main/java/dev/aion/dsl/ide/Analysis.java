package dev.aion.dsl.ide;

import com.google.inject.Injector;
import dev.aion.dsl.Language;
import dev.aion.dsl.xtext.Layout;
import dev.aion.dsl.xtext.Resources;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.validation.Issue;

/**
 * One version of one document, parsed, and everything that an editor can ask about it. The language
 * server and the Eclipse plug-in both only translate to and from this class.
 *
 * <p>Make it and ask it on one {@link DeepStack} thread at a time.
 */
public final class Analysis {
  private static final Map<String, Injector> SERVICES = new ConcurrentHashMap<>();

  private final Injector services;
  private final String text;
  private final XtextResource resource;
  private List<Problem> problems;

  /** A diagnostic with its place in the document. */
  public record Problem(Span span, Diagnostic diagnostic) {}

  /** An explanation of a token: paragraphs, with code between backquotes. */
  public record Hover(Span span, String text) {}

  /** Parses the text. The first analysis in a language also loads that language. */
  public Analysis(Language language, String text) {
    this.text = text;
    services = SERVICES.computeIfAbsent(language.id(), Analysis::load);
    resource = Resources.parse(services, text);
  }

  private static Injector load(String language) {
    for (ISetup setup : ServiceLoader.load(ISetup.class, Analysis.class.getClassLoader())) {
      if (setup instanceof EditorSetup editor && editor.languageId().equals(language)) {
        return setup.createInjectorAndDoEMFRegistration();
      }
    }
    throw new IllegalStateException("No editor services are registered for " + language);
  }

  public String text() {
    return text;
  }

  /** The diagnostics, in the order of the text. */
  public List<Problem> problems(Cancellation cancellation) {
    if (problems == null) {
      problems = Resources.validate(resource, cancellation).stream().map(this::problem).toList();
    }
    return problems;
  }

  private Problem problem(Issue issue) {
    Span span = new Span(issue.getOffset(), issue.getOffset() + issue.getLength());
    return new Problem(span, Resources.diagnostic("", issue));
  }

  /** What there is to say about the token at the offset. */
  public Optional<Hover> hover(int offset, Cancellation cancellation) {
    ILeafNode token =
        NodeModelUtils.findLeafNodeAtOffset(resource.getParseResult().getRootNode(), offset);
    if (token == null || token.isHidden()) {
      return Optional.empty();
    }
    return services
        .getInstance(Hovers.class)
        .explain(token, cancellation)
        .map(explanation -> new Hover(Span.of(token), explanation));
  }

  /** The edit that lays the document out; empty if it is laid out, or does not parse. */
  public Optional<Edit> format() {
    return services
        .getInstance(Layout.class)
        .format(resource)
        .filter(formatted -> !formatted.equals(text))
        .map(formatted -> Edit.between(text, formatted));
  }
}
