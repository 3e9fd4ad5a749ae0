package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.qchr.reading.Codes;
import dev.aion.dsl.qchr.reading.Findings;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds variables that occur only once, which is often a misspelling. */
final class VariableChecks {
  private VariableChecks() {}

  static void check(Rule rule, Findings findings) {
    Map<String, List<Term.Variable>> occurrences =
        rule.terms().stream()
            .flatMap(term -> term.variables().stream())
            .collect(
                Collectors.groupingBy(
                    Term.Variable::name, LinkedHashMap::new, Collectors.toList()));
    Optional<Term.Variable> quantified = rule.quantifier().map(Rule.Quantifier::variable);
    occurrences.forEach(
        (name, all) -> {
          Term.Variable only = all.get(0);
          if (all.size() > 1
              || name.startsWith("_")
              || findings.has(Codes.UNBOUND, only.location())
              || findings.has(Codes.MODE_CLASH, only.location())) {
            return;
          }
          if (quantified.equals(Optional.of(only))) {
            findings.warning(
                only.location(),
                Codes.UNUSED_QUANTIFIED,
                "The body does not use "
                    + name
                    + ", so it does the same for every value. Write _"
                    + name
                    + " if that is meant");
          } else {
            findings.warning(
                only.location(),
                Codes.SINGLETON,
                name + " occurs only once in this rule. Write _" + name + " if that is meant");
          }
        });
  }
}
