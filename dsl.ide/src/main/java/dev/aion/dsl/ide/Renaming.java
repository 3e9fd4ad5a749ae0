package dev.aion.dsl.ide;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import java.util.List;
import java.util.Optional;

/** Giving a new name, within one document, to what the name at the offset means. */
record Renaming(Analysis before, int offset, String newName) {
  /** The edits, unless some name would no longer mean what it did. */
  List<Edit> checked(Cancellation cancellation) {
    Occurrences names = before.occurrences();
    if (names.declaration(offset).isEmpty()) {
      throw new RefusedException("Only a name that your own files declare can be renamed.");
    }
    Analysis after = after();
    Span first = names.like(offset).get(0).span();
    if (!after
        .occurrences()
        .at(first.start())
        .map(name -> name.span().of(after.text()))
        .equals(Optional.of(newName))) {
      throw unusable();
    }
    if (!after.occurrences().binding().equals(names.binding())
        || errorCount(after, cancellation) > errorCount(before, cancellation)) {
      throw new RefusedException("'" + newName + "' would clash with another name.");
    }
    return edits();
  }

  /** The document with the name replaced, which must parse before and after. */
  Analysis after() {
    if (!before.service(Names.class).areComplete(before.resource())) {
      throw new RefusedException("Fix the syntax errors before renaming.");
    }
    Analysis after = before.other(Edit.apply(before.text(), edits()), before.resource().path());
    if (after.resource().getParseResult().hasSyntaxErrors()
        || newName.chars().anyMatch(Character::isWhitespace)) {
      throw unusable();
    }
    return after;
  }

  private List<Edit> edits() {
    return before.occurrences().like(offset).stream()
        .map(name -> new Edit(name.span(), newName))
        .toList();
  }

  private RefusedException unusable() {
    return new RefusedException("'" + newName + "' cannot be used as this name.");
  }

  private static long errorCount(Analysis analysis, Cancellation cancellation) {
    return analysis.problems(cancellation).stream()
        .filter(problem -> problem.diagnostic().severity() == Diagnostic.Severity.ERROR)
        .count();
  }
}
