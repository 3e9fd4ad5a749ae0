package dev.aion.benchmarks.start;

import com.google.inject.Injector;
import dev.aion.dsl.stream.StreamStandaloneSetup;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** A JVM that does nothing but parse and validate one file, in Xtext's usual way. */
public final class BareXtext {
  private BareXtext() {}

  /** The argument is a stream model without mistakes. */
  public static void main(String[] arguments) throws IOException {
    Injector services = new StreamStandaloneSetup().createInjectorAndDoEMFRegistration();
    Resource resource =
        services.getInstance(XtextResourceSet.class).createResource(URI.createURI("model.stream"));
    try (InputStream in = Files.newInputStream(Path.of(arguments[0]))) {
      resource.load(in, null);
    }
    List<Issue> issues =
        services
            .getInstance(IResourceValidator.class)
            .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
    if (!issues.isEmpty()) {
      throw new IllegalStateException(issues.toString());
    }
  }
}
