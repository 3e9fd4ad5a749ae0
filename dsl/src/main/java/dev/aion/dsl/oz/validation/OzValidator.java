package dev.aion.dsl.oz.validation;

import dev.aion.dsl.oz.syntax.SyntaxPackage;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;

/** Registers the checks, which run only on text that parses. */
@ComposedChecks(
    validators = {NameChecks.class, PositionChecks.class, CallChecks.class, ClauseChecks.class})
public class OzValidator extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(SyntaxPackage.eINSTANCE);
  }
}
