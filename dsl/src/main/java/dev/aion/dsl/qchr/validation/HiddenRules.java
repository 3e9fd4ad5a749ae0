package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds rules that can never fire. An earlier rule hides a later one if it removes a head, applies
 * wherever the later one does, and is sure to be tried first.
 */
public final class HiddenRules {
  /** Heads are matched in every order. */
  private static final int MOST_HEADS = 6;

  /** A rule is compared with at most so many earlier ones for each of its heads. */
  private static final int MOST_RIVALS = 50;

  private final Reading reading;

  public HiddenRules(Reading reading) {
    this.reading = reading;
  }

  public void check(List<Rule> rules, Diagnostics diagnostics, Cancellation cancellation) {
    Map<String, List<Rule>> candidates = new HashMap<>();
    Set<String> kept = new HashSet<>();
    Set<Location> immediate = new HashSet<>();
    for (Rule rule : rules) {
      cancellation.poll();
      rule.constraints().stream()
          .flatMap(head -> candidates.getOrDefault(head.indicator(), List.of()).stream())
          .filter(
              earlier ->
                  earlier.heads().size() == rule.heads().size()
                      || immediate.contains(earlier.location()))
          .filter(earlier -> covers(earlier, 0, rule.constraints(), rule.guard(), Map.of()))
          .findFirst()
          .ifPresent(earlier -> report(rule, earlier, diagnostics));
      String first = rule.constraints().get(0).indicator();
      if (!rule.propagates()
          && rule.heads().size() <= MOST_HEADS
          && rule.heads().stream().noneMatch(Rule.Head::passive)) {
        List<Rule> rivals = candidates.computeIfAbsent(first, key -> new ArrayList<>());
        if (rivals.size() < MOST_RIVALS) {
          rivals.add(rule);
        }
        if (rule.heads().size() == 1 && !kept.contains(first) && isGroundOrOpen(rule)) {
          immediate.add(rule.location());
        }
      }
      rule.heads().stream()
          .filter(head -> !head.removed())
          .forEach(head -> kept.add(head.constraint().indicator()));
    }
  }

  /** Whether the rule applies on a call or never, so that no wake-up can let another rule in. */
  private boolean isGroundOrOpen(Rule rule) {
    Term.Compound head = rule.constraints().get(0);
    boolean open =
        head.arguments().stream().allMatch(Term.Variable.class::isInstance)
            && Term.names(List.of(head)).size() == head.arity();
    return open && rule.guard().isEmpty()
        || reading.declaration(head).filter(Declaration::isGround).isPresent();
  }

  private static void report(Rule rule, Rule earlier, Diagnostics diagnostics) {
    String message =
        "This rule never fires: `" + earlier.name() + "` always applies first, and removes a head";
    diagnostics
        .warning(rule.constraints().get(0).location(), Codes.HIDDEN_RULE, message)
        .related(earlier.location(), "This rule hides it");
  }

  private boolean covers(
      Rule earlier,
      int next,
      List<Term.Compound> heads,
      List<Term> guard,
      Map<String, Term> known) {
    if (next == earlier.heads().size()) {
      return earlier.guard().stream()
          .allMatch(test -> test.is("true", 0) || isImplied(test, guard, known));
    }
    for (int at = 0; at < heads.size(); at++) {
      Map<String, Term> more = new HashMap<>(known);
      if (matches(earlier.heads().get(next).constraint(), heads.get(at), more)) {
        List<Term.Compound> others = new ArrayList<>(heads);
        others.remove(at);
        if (covers(earlier, next + 1, others, guard, more)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isImplied(Term test, List<Term> guard, Map<String, Term> known) {
    return known.keySet().containsAll(Term.names(List.of(test)))
        && test.subterms().stream().noneMatch(part -> reading.host().method(part).isPresent())
        && guard.stream().limit(MOST_RIVALS).anyMatch(other -> matches(test, other, known));
  }

  /** Whether the term is an instance of the pattern; with no map, whether they are identical. */
  private static boolean matches(Term pattern, Term term, Map<String, Term> known) {
    if (pattern instanceof Term.Variable variable) {
      if (known == null) {
        return term instanceof Term.Variable other && other.name().equals(variable.name());
      }
      Term earlier = known.get(variable.name());
      return earlier == null
          ? known.put(variable.name(), term) == null
          : matches(earlier, term, null);
    }
    if (pattern instanceof Term.Compound call) {
      boolean same = term.is(call.name(), call.arity());
      for (int at = 0; same && at < call.arity(); at++) {
        same = matches(call.argument(at), term.argument(at), known);
      }
      return same;
    }
    return term instanceof Term.Literal literal
        && literal.value().equals(((Term.Literal) pattern).value());
  }
}
