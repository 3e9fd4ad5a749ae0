package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.dsl.xtext.SyntaxErrors;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Finding;
import java.util.ArrayList;
import java.util.List;

/** The grammar knows only clauses and brackets, so the term reader finds syntax errors too. */
public class ClauseErrors extends SyntaxErrors {
  @Override
  public List<Finding> of(ModelFile file, Cancellation cancellation) {
    List<Finding> errors = new ArrayList<>(super.of(file, cancellation));
    for (Finding mistake : Reading.of(file, cancellation).mistakes()) {
      if (mistake.code().equals(PlainSyntaxErrors.CODE)) {
        errors.add(mistake);
      }
    }
    return errors;
  }

  @Override
  public boolean skipsDamage() {
    return true;
  }
}
