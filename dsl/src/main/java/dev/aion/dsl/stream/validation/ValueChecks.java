package dev.aion.dsl.stream.validation;

import dev.aion.dsl.stream.expansion.Expansion;
import dev.aion.dsl.stream.expansion.Problem;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.Checks;
import dev.aion.solver.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.validation.Check;

/** Reports what only shows once parameters have values and ranges are expanded. */
public class ValueChecks extends Checks {

  @Check
  public void modelExpands(Document document) {
    for (Problem problem : Expansion.of(document, cancellation()).problems()) {
      if (!Quota.of(getContext()).admits(problem.code())) {
        continue;
      }
      EObject place = problem.place();
      EStructuralFeature part =
          place instanceof Symbol ? SyntaxPackage.Literals.SYMBOL__NAME : null;
      if (problem.severity() == Diagnostic.Severity.ERROR) {
        error(problem.message(), place, part, problem.code());
      } else {
        warning(problem.message(), place, part, problem.code());
      }
    }
  }
}
