package dev.aion.solver.qchr.analysis;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Handler;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds rules that can never fire. An earlier rule hides a later one if it removes a head, applies
 * wherever the later one does, and is sure to be tried first.
 */
public final class HiddenRules {
  public static final String CODE = "qchr.hidden-rule";

  /** Heads are matched in every order. */
  private static final int MOST_HEADS = 6;

  /** A rule is compared with at most so many earlier ones for each of its heads. */
  private static final int MOST_RIVALS = 50;

  private final Handler handler;
  private final Predicate<Term> changeable;
  private final Set<String> ground = new HashSet<>();

  /** The test accepts the calls whose result may differ from one time to the next. */
  public HiddenRules(Handler handler, Predicate<Term> changeable) {
    this.handler = handler;
    this.changeable = changeable;
    handler.declarations().stream()
        .filter(Declaration::isGround)
        .forEach(each -> ground.add(each.indicator()));
  }

  public void check(Diagnostics diagnostics, Cancellation cancellation) {
    Map<String, List<Rule>> candidates = new HashMap<>();
    Set<String> kept = new HashSet<>();
    Set<Location> immediate = new HashSet<>();
    for (Rule rule : handler.rules()) {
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
    return head.isGeneral() && rule.guard().isEmpty() || ground.contains(head.indicator());
  }

  private static void report(Rule rule, Rule earlier, Diagnostics diagnostics) {
    String message =
        "This rule never fires: `" + earlier.name() + "` always applies first, and removes a head";
    diagnostics
        .warning(rule.constraints().get(0).location(), CODE, message)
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
        && test.subterms().stream().noneMatch(changeable)
        && guard.stream().limit(MOST_RIVALS).anyMatch(other -> matches(test, other, known));
  }

  /** Whether the term is an instance of the pattern; with no map, whether they are identical. */
  private static boolean matches(Term pattern, Term term, Map<String, Term> known) {
    return pattern.match(
        variable -> {
          if (known == null) {
            return term instanceof Term.Variable other && other.name().equals(variable.name());
          }
          Term earlier = known.putIfAbsent(variable.name(), term);
          return earlier == null || matches(earlier, term, null);
        },
        literal -> term instanceof Term.Literal other && other.value().equals(literal.value()),
        call -> {
          boolean same = term.is(call.name(), call.arity());
          for (int at = 0; same && at < call.arity(); at++) {
            same = matches(call.argument(at), term.argument(at), known);
          }
          return same;
        });
  }
}
