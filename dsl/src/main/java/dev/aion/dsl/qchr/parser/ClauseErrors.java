package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.dsl.xtext.SyntaxErrors;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The grammar knows only clauses and brackets, so the term reader finds syntax errors too. */
public class ClauseErrors extends SyntaxErrors {
  @Override
  public List<Finding> of(ModelFile file, Cancellation cancellation) {
    Optional<Finding> foreign = Loader.chrPlusPlus(file);
    if (foreign.isPresent()) {
      return List.of(foreign.get());
    }
    Reading reading = Reading.of(file, cancellation);
    List<Finding> errors = new ArrayList<>();
    reading.files().forEach(each -> errors.addAll(super.of(each, cancellation)));
    for (Finding mistake : reading.mistakes()) {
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
