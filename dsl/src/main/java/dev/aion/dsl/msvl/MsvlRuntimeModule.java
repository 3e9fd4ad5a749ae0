package dev.aion.dsl.msvl;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import dev.aion.dsl.msvl.formatting.MsvlLayout;
import dev.aion.dsl.msvl.parser.BoundedParser;
import dev.aion.dsl.msvl.parser.ForeignFeatures;
import dev.aion.dsl.msvl.parser.MsvlSyntaxErrors;
import dev.aion.dsl.msvl.validation.MsvlValidator;
import dev.aion.dsl.xtext.Layout;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.eclipse.xtext.validation.IResourceValidator;

/** MSVL's services. */
public class MsvlRuntimeModule extends AbstractMsvlRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return BoundedParser.class;
  }

  @SingletonBinding(eager = true)
  public Class<? extends MsvlValidator> bindMsvlValidator() {
    return MsvlValidator.class;
  }

  public void configureReading(Binder binder) {
    binder.bind(ISyntaxErrorMessageProvider.class).to(MsvlSyntaxErrors.class);
    binder.bind(IResourceValidator.class).to(ForeignFeatures.class);
    binder.bind(Layout.class).to(MsvlLayout.class);
    binder
        .bindConstant()
        .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
        .to(false);
  }
}
