package dev.aion.dsl.xtext;

import com.google.inject.Injector;
import dev.aion.dsl.Source;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.resource.FileExtensionProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;

/** Takes text through a language's parser and validators, the same way for every host. */
public final class Resources {
  private Resources() {}

  /** Says which file a resource's text belongs to. */
  private static final class Home extends AdapterImpl {
    private final Path file;

    Home(Path file) {
      this.file = file;
    }
  }

  /** The absolute path of the resource's file, if it has one; its neighbours are beside it. */
  public static Optional<Path> file(Resource resource) {
    return resource.eAdapters().stream()
        .filter(Home.class::isInstance)
        .map(home -> ((Home) home).file)
        .findFirst();
  }

  /** Parses text that belongs to no file. */
  public static XtextResource parse(Injector language, String text) {
    return parse(language, text, Optional.empty());
  }

  /**
   * Parses the text into a resource set of its own. A byte-order mark that an editor left in reads
   * as a space, which keeps the offsets.
   */
  public static XtextResource parse(Injector language, String text, Optional<Path> file) {
    XtextResource resource = language.getInstance(XtextResource.class);
    String extension = language.getInstance(FileExtensionProvider.class).getPrimaryFileExtension();
    file.ifPresent(path -> resource.eAdapters().add(new Home(path.toAbsolutePath().normalize())));
    LeanLinker.fit(resource, language.getInstance(IGrammarAccess.class).getGrammar());
    resource.setURI(URI.createURI("model." + extension));
    language.getInstance(XtextResourceSet.class).getResources().add(resource);
    String unmarked = text.startsWith(Source.MARK) ? " " + text.substring(1) : text;
    try {
      resource.load(
          new LazyStringInputStream(unmarked, "UTF-8"),
          Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return resource;
  }

  /** All issues, in the order of the text. */
  public static List<Issue> validate(XtextResource resource, Cancellation cancellation) {
    CancelIndicator polling =
        () -> {
          cancellation.poll();
          return false;
        };
    List<Issue> issues =
        resource
            .getResourceServiceProvider()
            .getResourceValidator()
            .validate(resource, CheckMode.ALL, polling);
    cancellation.poll();
    return issues.stream().sorted(Comparator.comparing(Issue::getOffset)).toList();
  }

  /** The issue in the form that hosts report. */
  public static Diagnostic diagnostic(String file, Issue issue) {
    Location location =
        new Location(
            file,
            issue.getLineNumber(),
            issue.getColumn(),
            issue.getLineNumberEnd(),
            issue.getColumnEnd());
    Diagnostic.Severity severity = Diagnostic.Severity.valueOf(issue.getSeverity().name());
    return new Diagnostic(
        location, severity, issue.getCode(), issue.getMessage(), Checks.related(file, issue));
  }
}
