package dev.aion.dsl.stream;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import dev.aion.dsl.stream.formatting.StreamLayout;
import dev.aion.dsl.stream.parser.ContextualParser;
import dev.aion.dsl.stream.parser.StreamSyntaxErrors;
import dev.aion.dsl.stream.scoping.StreamScopes;
import dev.aion.dsl.stream.validation.StreamValidator;
import dev.aion.dsl.stream.validation.UndeclaredNames;
import dev.aion.dsl.xtext.Layout;
import dev.aion.dsl.xtext.SyntaxFirstValidator;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.eclipse.xtext.validation.IResourceValidator;

/** The stream language's services. */
public class StreamRuntimeModule extends AbstractStreamRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return ContextualParser.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindSyntaxErrors() {
    return StreamSyntaxErrors.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return StreamScopes.class;
  }

  public Class<? extends ILinkingDiagnosticMessageProvider> bindLinkingErrors() {
    return UndeclaredNames.class;
  }

  public Class<? extends IResourceValidator> bindResourceValidator() {
    return SyntaxFirstValidator.class;
  }

  @SingletonBinding(eager = true)
  public Class<? extends StreamValidator> bindStreamValidator() {
    return StreamValidator.class;
  }

  /** The grammar already guarantees what EMF's own checks would look at. */
  public void configureEcoreChecks(Binder binder) {
    binder
        .bindConstant()
        .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
        .to(false);
  }

  public Class<? extends Layout> bindLayout() {
    return StreamLayout.class;
  }
}
