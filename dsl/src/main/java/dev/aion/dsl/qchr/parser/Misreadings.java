package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.dsl.xtext.SyntaxErrors;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Finding;
import java.util.List;

/** The grammar knows only clauses and brackets, so the term reader finds syntax errors too. */
public class Misreadings extends SyntaxErrors {
  @Override
  public List<Finding> of(ModelFile file, Cancellation cancellation) {
    List<Finding> errors = super.of(file, cancellation);
    return errors.isEmpty()
        ? Reading.of(file, cancellation).mistakes().stream()
            .filter(each -> each.code().equals(PlainSyntaxErrors.CODE))
            .map(Finding::of)
            .toList()
        : errors;
  }
}
