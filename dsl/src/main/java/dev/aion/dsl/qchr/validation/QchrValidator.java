package dev.aion.dsl.qchr.validation;

import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;

/** Registers the checks. They run only on text that parses. */
@ComposedChecks(validators = ProgramChecks.class)
public class QchrValidator extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(dev.aion.dsl.qchr.syntax.SyntaxPackage.eINSTANCE);
  }
}
