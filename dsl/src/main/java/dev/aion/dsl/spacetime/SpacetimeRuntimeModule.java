package dev.aion.dsl.spacetime;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import dev.aion.dsl.spacetime.formatting.SpacetimeLayout;
import dev.aion.dsl.spacetime.parser.ClosingParser;
import dev.aion.dsl.spacetime.parser.SpacetimeSyntaxErrors;
import dev.aion.dsl.spacetime.validation.SpacetimeValidator;
import dev.aion.dsl.xtext.Layout;
import dev.aion.dsl.xtext.SyntaxFirstValidator;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.eclipse.xtext.validation.IResourceValidator;

/** Spacetime's services. */
public class SpacetimeRuntimeModule extends AbstractSpacetimeRuntimeModule {
  public void configureChecking(Binder binder) {
    binder
        .bindConstant()
        .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
        .to(false);
    binder.bind(SpacetimeValidator.class).asEagerSingleton();
    binder.bind(IResourceValidator.class).to(SyntaxFirstValidator.class);
    binder.bind(ISyntaxErrorMessageProvider.class).to(SpacetimeSyntaxErrors.class);
    binder.bind(Layout.class).to(SpacetimeLayout.class);
  }

  @Override
  public Class<? extends IParser> bindIParser() {
    return ClosingParser.class;
  }
}
