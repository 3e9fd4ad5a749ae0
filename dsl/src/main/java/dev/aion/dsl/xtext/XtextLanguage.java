package dev.aion.dsl.xtext;

import com.google.inject.Injector;
import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.ISetup;
import org.eclipse.xtext.resource.XtextResource;

/** What every language with an Xtext grammar does alike: parse, validate and format. */
public abstract class XtextLanguage implements Language {
  private Injector injector;

  /** The language's generated set-up. */
  protected abstract ISetup setup();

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
