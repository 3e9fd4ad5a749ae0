package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.qchr.syntax.Document;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.qchr.model.Builtin;
import java.util.Map;
import org.eclipse.xtext.validation.Check;

/** The first pass: the reader's mistakes, names, variables, modes and types. */
public class QchrValidator extends Checks {
  @Check
  public void program(Document document) {
    Reading reading = Reading.of(ModelFile.of(document), cancellation());
    reading.mistakes().forEach(diagnostics()::add);
    for (HostCode.Method method : reading.host().methods().values()) {
      String indicator = method.indicator();
      if (reading.declarations().containsKey(indicator) || Builtin.named(indicator).isPresent()) {
        String message = indicator + " is a constraint or a built-in already";
        diagnostics().error(method.location(), Codes.DUPLICATE, message);
      }
    }
    Instance program = new Instance(reading, Map.of());
    new CallChecks(program, diagnostics(), cancellation()).check();
    new GoalChecks(reading, diagnostics(), cancellation()).check(program);
  }
}
