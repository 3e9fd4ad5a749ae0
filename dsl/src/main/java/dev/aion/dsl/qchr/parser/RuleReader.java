package dev.aion.dsl.qchr.parser;

import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Operators;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.TermWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Takes a clause's term apart as a rule. */
final class RuleReader {
  private static final Set<String> HINTS =
      Set.of("already_in_heads/0", "already_in_head/1", "mpassive/1", "no_history/0", "history/2");

  /** More would pass Java's limit on a method's parameters. */
  private static final int MOST_HEADS = 32;

  private final List<Term> passive = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();

  private RuleReader() {}

  static Rule read(Term clause, Diagnostics diagnostics) throws Misreading {
    return new RuleReader().rule(clause, diagnostics);
  }

  /** Whether the clause has the outline of a rule. */
  static boolean isRule(Term clause) {
    return clause.is("@", 2)
        || clause.is("pragma", 2)
        || clause.is("<=>", 2)
        || clause.is("==>", 2)
        || isQuantified(clause);
  }

  private static boolean isQuantified(Term rule) {
    return rule.is(TermReader.EXISTS, 3) || rule.is(TermReader.FORALL, 3);
  }

  private Rule rule(Term clause, Diagnostics diagnostics) throws Misreading {
    Term rule = clause;
    String name = "rule at line " + clause.location().line();
    if (rule.is("@", 2)) {
      name =
          new TermWriter(Operators.standard(), true)
              .abridged(rule.argument(0).value(Term.Variable::label));
      rule = rule.argument(1);
    }
    if (rule.is("pragma", 2)) {
      pragmas(rule.argument(1));
      rule = rule.argument(0);
    }
    boolean quantified = isQuantified(rule);
    if (!quantified && !rule.is("<=>", 2) && !rule.is("==>", 2)) {
      throw Misreading.malformed(rule, "A rule needs `<=>`, `==>`, `<exists>` or `<forall>`");
    }
    List<Rule.Head> heads = heads(rule.argument(0), rule.is("==>", 2));
    for (Term label : passive) {
      if (!(label instanceof Term.Variable variable && labels.contains(variable.name()))) {
        diagnostics.warning(
            label.location(),
            Codes.MALFORMED,
            "No head has this label; label one as in `c(X) # Id`");
      }
    }
    List<Rule.Quantifier> quantifiers = new ArrayList<>();
    Set<String> taken = Term.names(List.of(rule.argument(0)));
    Term right = quantified ? rule : rule.argument(1);
    while (right == rule
        || quantified && (right.is(TermReader.EXISTS, 2) || right.is(TermReader.FORALL, 2))) {
      int last = right.arguments().size() - 1;
      quantifiers.add(quantifier(((Term.Compound) right).name(), right.argument(last - 1), taken));
      right = right.argument(last);
    }
    boolean guarded = right.is("|", 2);
    return new Rule(
        name,
        heads,
        quantifiers,
        guarded ? right.argument(0).split(",") : List.of(),
        (guarded ? right.argument(1) : right).split(","),
        clause.location());
  }

  private void pragmas(Term all) throws Misreading {
    for (Term pragma : all.split(",")) {
      if (pragma.is("passive", 1)) {
        passive.add(pragma.argument(0));
      } else if (pragma.is("mpassive", 1) && pragma.argument(0).elements().isPresent()) {
        passive.addAll(pragma.argument(0).elements().get());
      } else if (!(pragma instanceof Term.Compound hint && HINTS.contains(hint.indicator()))) {
        throw Misreading.malformed(
            pragma,
            "The pragmas are passive/1, mpassive/1, no_history/0, history/2, already_in_heads/0 and already_in_head/1");
      }
    }
  }

  private List<Rule.Head> heads(Term left, boolean propagation) throws Misreading {
    List<Rule.Head> heads = new ArrayList<>();
    if (!left.is("\\", 2)) {
      side(left, !propagation, heads);
    } else if (propagation) {
      throw Misreading.malformed(
          left, "A rule with `==>` removes nothing, so it has no `\\`; use `<=>`");
    } else {
      side(left.argument(0), false, heads);
      side(left.argument(1), true, heads);
    }
    if (heads.isEmpty() || heads.size() > MOST_HEADS) {
      throw Misreading.malformed(left, "A rule has from 1 to " + MOST_HEADS + " heads");
    }
    return heads;
  }

  private void side(Term side, boolean removed, List<Rule.Head> heads) throws Misreading {
    if (side instanceof Term.Variable empty && empty.label().equals("_")) {
      return;
    }
    for (Term head : side.split(",")) {
      boolean isPassive = head.is("#", 2) && isPassive(head.argument(1));
      if (!((head.is("#", 2) ? head.argument(0) : head) instanceof Term.Compound constraint)) {
        throw Misreading.malformed(head, "A head must be a constraint");
      }
      heads.add(new Rule.Head(constraint, removed, isPassive));
    }
  }

  private boolean isPassive(Term label) throws Misreading {
    if (label instanceof Term.Variable variable) {
      labels.add(variable.name());
      return Term.names(passive).contains(variable.name());
    }
    if (!label.is("passive", 0)) {
      throw Misreading.malformed(label, "After `#` comes a variable or `passive`");
    }
    return true;
  }

  private static Rule.Quantifier quantifier(String kind, Term written, Set<String> taken)
      throws Misreading {
    List<Term> range = new ArrayList<>();
    Term rest = written;
    for (; rest.is(Struct.CONS, 2); rest = rest.argument(1)) {
      range.add(rest.argument(0));
    }
    if (range.size() < 2 || range.size() > 3 || !(range.get(0) instanceof Term.Variable variable)) {
      throw Misreading.malformed(
          written,
          "A range is [Variable, Low, High] or [Variable, List], and a variable starts with a capital");
    }
    if (!taken.add(variable.name())) {
      throw Misreading.malformed(
          variable,
          "The quantified variable must be new, but the rule has " + variable.name() + " already");
    }
    taken.addAll(Term.names(List.of(written)));
    return new Rule.Quantifier(
        kind.equals(TermReader.EXISTS),
        variable,
        range.subList(1, range.size()),
        rest.is(Struct.NIL, 0) ? List.of() : List.of(rest));
  }
}
