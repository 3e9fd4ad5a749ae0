package dev.aion.dsl.oz;

import com.google.inject.Binder;
import dev.aion.dsl.oz.formatting.OzLayout;
import dev.aion.dsl.oz.parser.BoundedParser;
import dev.aion.dsl.oz.parser.OzSyntaxErrors;
import dev.aion.dsl.oz.parser.SyntaxReview;
import dev.aion.dsl.oz.scoping.OzExports;
import dev.aion.dsl.oz.scoping.OzScopeProvider;
import dev.aion.dsl.oz.validation.OzValidator;
import dev.aion.dsl.xtext.Index;
import dev.aion.dsl.xtext.UnusedServices;
import dev.aion.dsl.xtext.Wiring;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.IDefaultResourceDescriptionStrategy;
import org.eclipse.xtext.scoping.IScopeProvider;

/** Oz's services. */
public class OzRuntimeModule extends AbstractOzRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return BoundedParser.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return OzScopeProvider.class;
  }

  public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
    return OzScopeProvider.NameConverter.class;
  }

  public Class<? extends IDefaultResourceDescriptionStrategy> bindDescriptionStrategy() {
    return OzExports.class;
  }

  public Class<? extends Index.Sieve> bindSieve() {
    return OzExports.Sieve.class;
  }

  public void configureWiring(Binder binder) {
    binder.install(
        new Wiring(
            "oz",
            OzSyntaxErrors.class,
            SyntaxReview.class,
            OzValidator.class,
            OzCompiler.class,
            OzLayout.class));
  }

  @Override
  public void configure(Binder binder) {
    UnusedServices.leaveOut(super::configure, binder);
  }
}
