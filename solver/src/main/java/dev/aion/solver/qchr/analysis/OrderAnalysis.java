package dev.aion.solver.qchr.analysis;

import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds where the order of the store can matter. Ground constraints are never woken, so their order
 * shows only when a search for a partner has several to choose from, and the rule cares which.
 */
public final class OrderAnalysis {
  private static final Set<String> OF_TERMS =
      Set.of("==/2", "\\==/2", "@</2", "@>/2", "@=</2", "@>=/2", "true/0");
  private static final Set<String> TOTAL = Set.of("+/2", "-/2", "*/2", "-/1", "abs/1");

  private OrderAnalysis() {}

  /** For each declaration, the sets of arguments by which such a search seeks it. */
  public static List<Set<List<Integer>>> lookups(Handler handler) {
    Map<String, Set<List<Integer>>> lookups = new LinkedHashMap<>();
    Map<String, Declaration> declared = new HashMap<>();
    for (Declaration each : handler.declarations()) {
      lookups.put(each.indicator(), new HashSet<>());
      declared.put(each.indicator(), each);
    }
    Set<String> fleeting = fleeting(handler);
    for (Rule rule : handler.rules()) {
      for (int active : rule.occurrences()) {
        boolean idle =
            IntStream.range(0, rule.heads().size())
                .anyMatch(
                    at ->
                        at != active && fleeting.contains(rule.constraints().get(at).indicator()));
        if (!idle && !isIndifferent(rule, active, declared)) {
          Join.plan(rule, active).stream()
              .skip(1)
              .forEach(
                  join ->
                      lookups
                          .get(rule.constraints().get(join.head()).indicator())
                          .add(join.known()));
        }
      }
    }
    return List.copyOf(lookups.values());
  }

  /**
   * Whether the rule does the same with any partners: it fails, or only asks that there be some.
   */
  private static boolean isIndifferent(Rule rule, int active, Map<String, Declaration> declared) {
    Set<String> integers = new HashSet<>();
    for (Term.Compound head : rule.constraints()) {
      for (int at = 0; at < head.arity(); at++) {
        if (declared.get(head.indicator()).arguments().get(at).integer()) {
          integers.addAll(Term.names(List.of(head.argument(at))));
        }
      }
    }
    if (!rule.guard().stream().allMatch(goal -> isTotal(goal, integers))) {
      return false;
    }
    if (rule.quantifiers().isEmpty()
        && (rule.body().get(0).is("fail", 0) || rule.body().get(0).is("false", 0))) {
      return true;
    }
    Set<String> fromPartners = Term.names(rule.constraints());
    fromPartners.removeAll(Term.names(List.of(rule.constraints().get(active))));
    return rule.heads().get(active).removed()
        && rule.heads().stream().filter(Rule.Head::removed).count() == 1
        && Collections.disjoint(fromPartners, Term.names(rule.termsFrom(0)));
  }

  /** Whether the test can neither raise an error, nor bind, nor call anything. */
  private static boolean isTotal(Term goal, Set<String> integers) {
    if (OF_TERMS.contains(((Term.Compound) goal).indicator())) {
      return goal.arguments().stream().noneMatch(Term.Compound.class::isInstance);
    }
    return Builtin.of(goal).filter(Builtin::isComparison).isPresent()
        && goal.subterms().stream()
            .skip(1)
            .allMatch(
                part ->
                    part.match(
                        variable -> integers.contains(variable.name()),
                        literal -> literal.value() instanceof Long,
                        call -> TOTAL.contains(call.indicator())));
  }

  /** The constraints that are always removed before anything else runs, and so are no partners. */
  private static Set<String> fleeting(Handler handler) {
    Set<String> fleeting = new HashSet<>();
    Set<String> lasting = new HashSet<>();
    for (Rule rule : handler.rules()) {
      boolean quiet =
          rule.guard().stream()
              .allMatch(
                  goal -> Builtin.of(goal).filter(builtin -> !builtin.isControl()).isPresent());
      for (int at : rule.occurrences()) {
        Term.Compound head = rule.constraints().get(at);
        if (!quiet || !rule.heads().get(at).removed()) {
          lasting.add(head.indicator());
        } else if (rule.heads().size() == 1
            && rule.guard().isEmpty()
            && head.isGeneral()
            && !lasting.contains(head.indicator())) {
          fleeting.add(head.indicator());
        }
      }
    }
    return fleeting;
  }
}
