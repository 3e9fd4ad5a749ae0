package dev.aion.dsl.xtext;

import com.google.inject.Injector;
import dev.aion.dsl.Language;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.Workspace;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.ISetup;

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
  public Prepared prepare(Source source, Map<String, String> parameters, Cancellation cancellation)
      throws UsageException {
    return frontEnd().check(parse(source), cancellation).prepare(parameters, cancellation);
  }

  /** The language's generated set-up. */
  protected abstract ISetup setup();

  @Override
  public final void load() {
    frontEnd();
  }

  /** The language's services, created on first use. */
  private synchronized Injector injector() {
    if (injector == null) {
      // EMF's registries are not safe for two languages that load at once.
      synchronized (XtextLanguage.class) {
        injector = setup().createInjectorAndDoEMFRegistration();
      }
    }
    return injector;
  }

  /** What takes a model through the language's services. */
  public final FrontEnd frontEnd() {
    return injector().getInstance(FrontEnd.class);
  }

  private ModelFile parse(Source source) {
    return frontEnd().parse(source, source.file(), new Workspace());
  }

  @Override
  public final Formatted format(Source source) {
    ModelFile file = parse(source);
    Optional<String> text = injector().getInstance(Layout.class).format(file);
    return new Formatted(
        text,
        text.isPresent()
            ? List.of()
            : frontEnd().check(file, Cancellation.NEVER).diagnostics().all());
  }
}
