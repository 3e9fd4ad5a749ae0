package dev.aion.dsl.stream.validation;

import dev.aion.dsl.stream.syntax.SyntaxPackage;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.ComposedChecks;

/** Gathers the checks, one class for each topic. They run only on text that parses. */
@ComposedChecks(
    validators = {
      NameChecks.class,
      RelationChecks.class,
      PrecedenceChecks.class,
      ValueChecks.class
    })
public class StreamValidator extends AbstractDeclarativeValidator {
  @Override
  protected List<EPackage> getEPackages() {
    return List.of(SyntaxPackage.eINSTANCE);
  }
}
