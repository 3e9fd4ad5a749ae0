package dev.aion.solver.qchr.model;

import dev.aion.solver.qchr.term.Operators;
import java.util.List;
import java.util.Map;

/**
 * A program's constraints, linked rules and predicates, with the operators of its terms.
 *
 * @param definitions by linked name and arity
 */
public record Handler(
    List<Declaration> declarations,
    List<Rule> rules,
    Operators operators,
    Map<String, Definition> definitions,
    Modules modules) {
  public Handler {
    declarations = List.copyOf(declarations);
    rules = List.copyOf(rules);
  }

  /** The number of a rule's quantifier. That of its first is the rule's own. */
  public int quantifierNumber(int rule, int level) {
    return rule + level * rules.size();
  }

  public Rule ruleOf(int quantifier) {
    return rules.get(quantifier % rules.size());
  }

  public Rule.Quantifier quantifier(int number) {
    return ruleOf(number).quantifiers().get(number / rules.size());
  }
}
