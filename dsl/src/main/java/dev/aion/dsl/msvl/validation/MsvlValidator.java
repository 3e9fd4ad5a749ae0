package dev.aion.dsl.msvl.validation;

import dev.aion.dsl.msvl.syntax.SyntaxPackage;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;

/** Registers the checks, which run only on text that parses. */
@ComposedChecks(validators = ProgramChecks.class)
public class MsvlValidator extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(SyntaxPackage.eINSTANCE);
  }
}
