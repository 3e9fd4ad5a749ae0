package dev.aion.dsl.xtext;

import com.google.inject.Binder;
import com.google.inject.Module;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.validation.IResourceValidator;

/** The services that every language supplies, for its runtime module to install. */
public record Wiring(
    Class<? extends PlainSyntaxErrors> syntaxErrors,
    Class<? extends SyntaxFirstValidator> validator,
    Class<? extends Checks> checks,
    Class<? extends Layout> layout)
    implements Module {
  @Override
  public void configure(Binder binder) {
    binder.bind(ISyntaxErrorMessageProvider.class).to(syntaxErrors);
    binder.bind(IResourceValidator.class).to(validator);
    binder.bind(Checks.class).to(checks).asEagerSingleton();
    binder.bind(Layout.class).to(layout);
  }
}
