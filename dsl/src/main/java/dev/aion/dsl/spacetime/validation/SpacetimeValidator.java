package dev.aion.dsl.spacetime.validation;

import dev.aion.dsl.spacetime.syntax.SyntaxPackage;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;

/** Registers the check of a whole file. */
@ComposedChecks(validators = DocumentChecks.class)
public class SpacetimeValidator extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(SyntaxPackage.eINSTANCE);
  }
}
