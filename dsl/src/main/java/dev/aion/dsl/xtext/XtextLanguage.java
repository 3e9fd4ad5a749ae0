package dev.aion.dsl.xtext;

import com.google.inject.Injector;
import dev.aion.dsl.Language;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** What every language with an Xtext grammar does alike: parse, validate and format. */
public abstract class XtextLanguage implements Language {
  private final String id;
  private final String title;
  private final List<String> extensions;
  private final List<String> forms;
  private Injector injector;

  /** Takes what the methods of the same names return. */
  protected XtextLanguage(String id, String title, List<String> extensions, List<String> forms) {
    this.id = id;
    this.title = title;
    this.extensions = extensions;
    this.forms = forms;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public final List<String> extensions() {
    return extensions;
  }

  @Override
  public final List<String> forms() {
    return forms;
  }

  @Override
  public final Prepared prepare(
      Source source, Map<String, String> parameters, Cancellation cancellation)
      throws UsageException {
    XtextResource resource = parse(source);
    return resource.getParseResult().hasSyntaxErrors()
        ? new Prepared(validate(source, resource, cancellation), List.of(), Optional.empty())
        : prepare(source, resource, parameters, cancellation);
  }

  /** The same, for a source that has parsed without errors. */
  protected abstract Prepared prepare(
      Source source,
      XtextResource resource,
      Map<String, String> parameters,
      Cancellation cancellation)
      throws UsageException;

  /** Asks for the program only if no diagnostic is an error. */
  protected static Prepared prepared(
      List<Diagnostic> diagnostics, List<ModelParameter> parameters, Supplier<Program> program) {
    return new Prepared(
        diagnostics,
        parameters,
        Diagnostic.anyError(diagnostics) ? Optional.empty() : Optional.of(program.get()));
  }

  /** The language's generated set-up. */
  protected abstract ISetup setup();

  @Override
  public final void load() {
    injector();
  }

  /** The language's services, created on first use. */
  protected final synchronized Injector injector() {
    if (injector == null) {
      // EMF's registries are not safe for two languages that load at once.
      synchronized (XtextLanguage.class) {
        injector = setup().createInjectorAndDoEMFRegistration();
      }
    }
    return injector;
  }

  /** Parses the source, whatever its file is called. */
  protected final XtextResource parse(Source source) {
    return Resources.parse(injector(), source.text(), source.file());
  }

  /** All diagnostics, in the order of the text. */
  protected static List<Diagnostic> validate(
      Source source, XtextResource resource, Cancellation cancellation) {
    return Resources.validate(resource, cancellation).stream()
        .map(issue -> Resources.diagnostic(source.name(), issue))
        .toList();
  }

  @Override
  public final Formatted format(Source source) {
    XtextResource resource = parse(source);
    Optional<String> text = injector().getInstance(Layout.class).format(resource);
    return new Formatted(
        text, text.isPresent() ? List.of() : validate(source, resource, Cancellation.NEVER));
  }
}
