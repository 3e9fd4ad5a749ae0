package dev.aion.dsl.xtext;

import com.google.inject.Binder;
import com.google.inject.Module;
import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;

/** The services that every language supplies, for its runtime module to install. */
public record Wiring(
    String language,
    Class<? extends PlainSyntaxErrors> parserMessages,
    Class<? extends SyntaxErrors> syntaxErrors,
    Class<? extends Checks> checks,
    Class<? extends ModelCompiler> compiler,
    Class<? extends Layout> layout)
    implements Module {
  @Override
  public void configure(Binder binder) {
    binder.bind(Language.class).toInstance(Languages.byId(language).orElseThrow());
    binder.bind(ISyntaxErrorMessageProvider.class).to(parserMessages);
    if (syntaxErrors != SyntaxErrors.class) {
      binder.bind(SyntaxErrors.class).to(syntaxErrors);
    }
    if (checks != Checks.class) {
      binder.bind(Checks.class).to(checks);
    }
    binder.bind(ModelCompiler.class).to(compiler);
    binder.bind(Layout.class).to(layout);
  }
}
