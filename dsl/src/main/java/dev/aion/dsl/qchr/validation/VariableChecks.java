package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds variables that occur only once, which is often a misspelling. */
final class VariableChecks {
  private VariableChecks() {}

  static void check(Rule rule, Set<Term> reported, Diagnostics diagnostics) {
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
          if (all.size() > 1 || name.startsWith("_") || reported.contains(only)) {
            return;
          }
          boolean chosen = quantified.equals(Optional.of(only));
          String problem =
              chosen
                  ? "The body does not use " + name + ", so it does the same for every value"
                  : name + " occurs only once in this rule";
          diagnostics.warning(
              only.location(),
              chosen ? Codes.UNUSED_QUANTIFIED : Codes.SINGLETON,
              problem + ". Write _" + name + " if that is meant");
        });
  }
}
