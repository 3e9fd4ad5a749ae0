package dev.aion.dsl.qchr;

import com.google.inject.Binder;
import dev.aion.dsl.qchr.formatting.QchrLayout;
import dev.aion.dsl.qchr.parser.ClauseParser;
import dev.aion.dsl.qchr.parser.Misreadings;
import dev.aion.dsl.qchr.parser.QchrSyntaxErrors;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.UnusedServices;
import dev.aion.dsl.xtext.Wiring;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.parser.IParser;

/** The services of Quantified CHR. */
public class QchrRuntimeModule extends AbstractQchrRuntimeModule {
  /** Leaves every token as it was written. */
  public static class Verbatim extends AbstractDeclarativeValueConverterService {}

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return Verbatim.class;
  }

  @Override
  public Class<? extends IParser> bindIParser() {
    return ClauseParser.class;
  }

  public void configureWiring(Binder binder) {
    binder.install(
        new Wiring(
            "qchr",
            QchrSyntaxErrors.class,
            Misreadings.class,
            Checks.class,
            QchrCompiler.class,
            QchrLayout.class));
  }

  @Override
  public void configure(Binder binder) {
    UnusedServices.leaveOut(super::configure, binder);
  }
}
