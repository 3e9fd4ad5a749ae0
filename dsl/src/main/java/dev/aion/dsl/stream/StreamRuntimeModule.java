package dev.aion.dsl.stream;

import com.google.inject.Binder;
import dev.aion.dsl.stream.formatting.StreamLayout;
import dev.aion.dsl.stream.parser.ContextualParser;
import dev.aion.dsl.stream.parser.Primes;
import dev.aion.dsl.stream.parser.StreamSyntaxErrors;
import dev.aion.dsl.stream.scoping.StreamScopeProvider;
import dev.aion.dsl.stream.validation.StreamValidator;
import dev.aion.dsl.xtext.UnusedServices;
import dev.aion.dsl.xtext.Wiring;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;

/** The stream language's services. */
public class StreamRuntimeModule extends AbstractStreamRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return ContextualParser.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return StreamScopeProvider.class;
  }

  public void configureWiring(Binder binder) {
    binder.install(
        new Wiring(
            "stream",
            StreamSyntaxErrors.class,
            Primes.class,
            StreamValidator.class,
            StreamCompiler.class,
            StreamLayout.class));
  }

  @Override
  public void configure(Binder binder) {
    UnusedServices.leaveOut(super::configure, binder);
  }
}
