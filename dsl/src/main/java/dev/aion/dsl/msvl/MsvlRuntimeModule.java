package dev.aion.dsl.msvl;

import com.google.inject.Binder;
import dev.aion.dsl.msvl.formatting.MsvlLayout;
import dev.aion.dsl.msvl.parser.BoundedParser;
import dev.aion.dsl.msvl.parser.ForeignFeatures;
import dev.aion.dsl.msvl.parser.MsvlSyntaxErrors;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.UnusedServices;
import dev.aion.dsl.xtext.Wiring;
import org.eclipse.xtext.parser.IParser;

/** MSVL's services. */
public class MsvlRuntimeModule extends AbstractMsvlRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return BoundedParser.class;
  }

  public void configureWiring(Binder binder) {
    binder.install(
        new Wiring(
            "msvl",
            MsvlSyntaxErrors.class,
            ForeignFeatures.class,
            Checks.class,
            MsvlCompiler.class,
            MsvlLayout.class));
  }

  @Override
  public void configure(Binder binder) {
    UnusedServices.leaveOut(super::configure, binder);
  }
}
