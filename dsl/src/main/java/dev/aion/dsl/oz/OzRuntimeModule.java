package dev.aion.dsl.oz;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import dev.aion.dsl.oz.formatting.OzLayout;
import dev.aion.dsl.oz.parser.BoundedParser;
import dev.aion.dsl.oz.parser.OzSyntaxErrors;
import dev.aion.dsl.oz.parser.SyntaxReview;
import dev.aion.dsl.oz.validation.OzValidator;
import dev.aion.dsl.xtext.Layout;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.eclipse.xtext.validation.IResourceValidator;

/** Oz's services. */
public class OzRuntimeModule extends AbstractOzRuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return BoundedParser.class;
  }

  @SingletonBinding(eager = true)
  public Class<? extends OzValidator> bindOzValidator() {
    return OzValidator.class;
  }

  public void configureReading(Binder binder) {
    binder.bind(ISyntaxErrorMessageProvider.class).to(OzSyntaxErrors.class);
    binder.bind(IResourceValidator.class).to(SyntaxReview.class);
    binder.bind(Layout.class).to(OzLayout.class);
    binder
        .bindConstant()
        .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
        .to(false);
  }
}
