package dev.aion.dsl.msvl;

import com.google.inject.Binder;
import dev.aion.dsl.msvl.formatting.MsvlLayout;
import dev.aion.dsl.msvl.parser.BoundedParser;
import dev.aion.dsl.msvl.parser.ForeignFeatures;
import dev.aion.dsl.msvl.parser.MsvlSyntaxErrors;
import dev.aion.dsl.msvl.scoping.MsvlScopeProvider;
import dev.aion.dsl.msvl.validation.MsvlValidator;
import dev.aion.dsl.xtext.UnusedServices;
import dev.aion.dsl.xtext.Wiring;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.scoping.IScopeProvider;

/** MSVL's services. */
public class MsvlRuntimeModule extends AbstractMsvlRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return BoundedParser.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return MsvlScopeProvider.class;
  }

  public void configureWiring(Binder binder) {
    binder.install(
        new Wiring(
            "msvl",
            MsvlSyntaxErrors.class,
            ForeignFeatures.class,
            MsvlValidator.class,
            MsvlCompiler.class,
            MsvlLayout.class));
  }

  @Override
  public void configure(Binder binder) {
    UnusedServices.leaveOut(super::configure, binder);
  }
}
