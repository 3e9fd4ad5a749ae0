package dev.aion.dsl.qchr;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import dev.aion.dsl.qchr.formatting.QchrLayout;
import dev.aion.dsl.qchr.parser.ClauseParser;
import dev.aion.dsl.qchr.parser.QchrSyntaxErrors;
import dev.aion.dsl.qchr.validation.QchrValidator;
import dev.aion.dsl.xtext.Layout;
import dev.aion.dsl.xtext.SyntaxFirstValidator;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.eclipse.xtext.validation.IResourceValidator;

/** The services of Quantified CHR. */
public class QchrRuntimeModule extends AbstractQchrRuntimeModule {
  /** Leaves every token as it was written. */
  public static class Verbatim extends AbstractDeclarativeValueConverterService {}

  @SingletonBinding(eager = true)
  public Class<? extends QchrValidator> bindQchrValidator() {
    return QchrValidator.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Verbatim.class;
  }

  @Override
  public Class<? extends IParser> bindIParser() {
    return ClauseParser.class;
  }

  public Class<? extends Layout> bindLayout() {
    return QchrLayout.class;
  }

  public Class<? extends ISyntaxErrorMessageProvider> bindSyntaxErrors() {
    return QchrSyntaxErrors.class;
  }

  /** Reports syntax errors alone, and leaves out EMF's own checks, which the grammar meets. */
  public void configureValidation(Binder binder) {
    binder.bind(IResourceValidator.class).to(SyntaxFirstValidator.class);
    binder
        .bind(Boolean.class)
        .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
        .toInstance(false);
  }
}
