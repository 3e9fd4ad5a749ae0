package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds variables that occur only once, which is often a misspelling. */
final class VariableChecks {
  private VariableChecks() {}

  static void check(
      List<Term> terms,
      List<Rule.Quantifier> quantifiers,
      Set<Term> reported,
      Diagnostics diagnostics) {
    Map<String, List<Term.Variable>> occurrences =
        terms.stream()
            .flatMap(term -> term.variables().stream())
            .collect(
                Collectors.groupingBy(
                    Term.Variable::name, LinkedHashMap::new, Collectors.toList()));

    occurrences.forEach(
        (name, all) -> {
          Term.Variable only = all.get(0);
          if (all.size() > 1 || name.startsWith("_") || reported.contains(only)) {
            return;
          }
          boolean chosen = quantifiers.stream().anyMatch(range -> range.variable().equals(only));
          String problem =
              chosen
                  ? "The body does not use " + name + ", so it does the same for every value"
                  : name + " occurs only once here";
          diagnostics.warning(
              only.location(),
              chosen ? Codes.UNUSED_QUANTIFIED : Codes.SINGLETON,
              problem + ". Write _" + name + " if that is meant");
        });
  }
}
