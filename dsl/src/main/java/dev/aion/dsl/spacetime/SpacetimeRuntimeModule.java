package dev.aion.dsl.spacetime;

import com.google.inject.Binder;
import dev.aion.dsl.spacetime.formatting.SpacetimeLayout;
import dev.aion.dsl.spacetime.parser.ClosingParser;
import dev.aion.dsl.spacetime.parser.SpacetimeSyntaxErrors;
import dev.aion.dsl.spacetime.scoping.SpacetimeExports;
import dev.aion.dsl.spacetime.scoping.SpacetimeScopeProvider;
import dev.aion.dsl.spacetime.validation.SpacetimeValidator;
import dev.aion.dsl.xtext.Index;
import dev.aion.dsl.xtext.SyntaxErrors;
import dev.aion.dsl.xtext.UnusedServices;
import dev.aion.dsl.xtext.Wiring;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.scoping.IScopeProvider;

/** Spacetime's services. */
public class SpacetimeRuntimeModule extends AbstractSpacetimeRuntimeModule {

  @Override
  public Class<? extends IParser> bindIParser() {
    return ClosingParser.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return SpacetimeScopeProvider.class;
  }

  public void configureWiring(Binder binder) {
    binder.bind(IDefaultResourceDescriptionStrategy.class).to(SpacetimeExports.class);
    binder.bind(Index.Sieve.class).to(SpacetimeExports.Headers.class);
    binder.install(
        new Wiring(
            "spacetime",
            SpacetimeSyntaxErrors.class,
            SyntaxErrors.class,
            SpacetimeValidator.class,
            SpacetimeCompiler.class,
            SpacetimeLayout.class));
  }

  @Override
  public void configure(Binder binder) {
    UnusedServices.leaveOut(super::configure, binder);
  }
}
