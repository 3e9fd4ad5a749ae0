package dev.aion.dsl.spacetime;

import com.google.inject.Binder;
import dev.aion.dsl.spacetime.formatting.SpacetimeLayout;
import dev.aion.dsl.spacetime.parser.ClosingParser;
import dev.aion.dsl.spacetime.parser.SpacetimeSyntaxErrors;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.SyntaxErrors;
import dev.aion.dsl.xtext.UnusedServices;
import dev.aion.dsl.xtext.Wiring;
import org.eclipse.xtext.parser.IParser;

/** Spacetime's services. */
public class SpacetimeRuntimeModule extends AbstractSpacetimeRuntimeModule {

  @Override
  public Class<? extends IParser> bindIParser() {
    return ClosingParser.class;
  }

  public void configureWiring(Binder binder) {
    binder.install(
        new Wiring(
            "spacetime",
            SpacetimeSyntaxErrors.class,
            SyntaxErrors.class,
            Checks.class,
            SpacetimeCompiler.class,
            SpacetimeLayout.class));
  }

  @Override
  public void configure(Binder binder) {
    UnusedServices.leaveOut(super::configure, binder);
  }
}
