package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Rule;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Functions;
import dev.aion.solver.qchr.term.Operators;
import dev.aion.solver.qchr.term.TermWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Follows a rule from its heads to its last goal, and checks names, bindings, modes and types. */
public final class GoalChecks {
  private final Reading reading;
  private final Diagnostics diagnostics;
  private final Cancellation cancellation;

  /** The variables that something earlier may have bound. */
  private Set<String> seen = new HashSet<>();

  /** Those of them that the goals have added, in order, so that a branch can take its own back. */
  private final List<String> added = new ArrayList<>();

  /** The occurrences of variables that were reported for having no value. */
  private final Set<Term> unbound = new HashSet<>();

  private final UnknownNames unknown;

  private Map<String, String> families = new HashMap<>();
  private Set<String> ground = new HashSet<>();

  public GoalChecks(Reading reading, Diagnostics diagnostics, Cancellation cancellation) {
    this.reading = reading;
    this.diagnostics = diagnostics;
    this.cancellation = cancellation;
    unknown = new UnknownNames(reading, diagnostics);
  }

  /** Checks the rules, the clauses' variables and the file's goal. */
  public void check(Instance program) {
    for (Rule rule : program.handler().rules()) {
      checkRule(rule);
      VariableChecks.check(rule.terms(), rule.quantifiers(), unbound, diagnostics);
    }
    for (Definition predicate : program.handler().definitions().values()) {
      for (Clause clause : predicate.clauses()) {
        cancellation.poll();
        VariableChecks.check(
            List.of(clause.head(), clause.body()), List.of(), Set.of(), diagnostics);
      }
    }
    program.goal().ifPresent(this::checkQuery);
  }

  /** Checks a goal that is to be run. */
  public void checkQuery(Term goal) {
    start(List.of());
    goal(goal, false);
  }

  private void checkRule(Rule rule) {
    start(rule.constraints());
    for (Term.Compound head : rule.constraints()) {
      Optional<Declaration> declared = reading.declaration(head);
      declared.ifPresentOrElse(its -> arguments(head, its, true), () -> unknown.head(head));
    }
    rule.guard().forEach(goal -> goal(goal, true));
    for (Rule.Quantifier range : rule.quantifiers()) {
      range
          .range()
          .forEach(limit -> argument(limit, !range.isOverList() || limit instanceof Term.Variable));
      Term.Variable chosen = range.variable();
      if (!seen.add(chosen.name())) {
        String why = " has no value until the body, so the guard cannot use it";
        error(chosen, Codes.MALFORMED, chosen.name() + why);
      }
      if (!range.isOverList()) {
        ground.add(chosen.name());
      }
      range.condition().forEach(goal -> goal(goal, false));
    }
    rule.body().forEach(goal -> goal(goal, false));
  }

  private void start(List<Term.Compound> heads) {
    seen = Term.names(heads);
    added.clear();
    unbound.clear();
    families = new HashMap<>();
    ground = new HashSet<>();
  }

  private void goal(Term goal, boolean inGuard) {
    cancellation.poll();
    Term.Compound call = (Term.Compound) goal;
    Optional<Builtin> builtin = Builtin.of(call);
    Optional<HostCode.Method> method = reading.host().method(call);
    Optional<Declaration> declared = reading.declaration(call);
    if (builtin.filter(Builtin::isControl).isPresent()) {
      control(call, inGuard);
      return;
    }
    if (inGuard
        && (declared.isPresent()
            || method.filter(each -> each.result().equals("void")).isPresent())) {
      String problem = "A guard only asks, so it cannot call " + call.indicator();
      error(call, Codes.CONSTRAINT_IN_GUARD, problem + ". Move it to a head or to the body");
    } else if (builtin.isPresent()) {
      for (int at = 0; at < call.arity(); at++) {
        argument(
            call.argument(at),
            builtin.get().isComparison() || builtin.get() == Builtin.IS && at == 1);
      }
    } else if (declared.isPresent()) {
      arguments(call, declared.get(), false);
    } else if (method.isEmpty()) {
      call.arguments().forEach(each -> argument(each, false));
    } else if (method.get().isGoal()) {
      hostCall(call, method.get());
    } else {
      String why = " gives a value, so it is no goal; a goal's method is void or boolean";
      error(call, Codes.TYPE_CLASH, call.indicator() + why);
    }
    Term.names(List.of(call)).forEach(this::see);
  }

  private void error(Term term, String code, String message) {
    diagnostics.error(term.location(), code, message);
  }

  private void see(String variable) {
    if (seen.add(variable)) {
      added.add(variable);
    }
  }

  private void control(Term.Compound call, boolean inGuard) {
    if (!call.is(";", 2)) {
      (call.is(",", 2) ? call.split(",") : call.arguments()).forEach(part -> goal(part, inGuard));
      return;
    }
    List<String> inBranches = new ArrayList<>();
    for (Term branch : call.split(";")) {
      int before = added.size();
      goal(branch, inGuard);
      List<String> own = added.subList(before, added.size());
      own.forEach(seen::remove);
      inBranches.addAll(own);
      own.clear();
    }
    inBranches.forEach(this::see);
  }

  private void arguments(Term.Compound call, Declaration declared, boolean isHead) {
    for (int at = 0; at < call.arity(); at++) {
      Term given = call.argument(at);
      Declaration.Argument argument = declared.arguments().get(at);
      String which = declared.describe(at);
      boolean evaluated =
          !isHead
              && argument.integer()
              && given instanceof Term.Compound operation
              && (operation.arity() > 0 || reading.host().method(given).isPresent());
      if (evaluated) {
        expression(given);
      } else if (isHead) {
        type(given, argument, which, term -> false);
        if (argument.mode() == Declaration.Mode.GROUND) {
          ground.addAll(Term.names(List.of(given)));
        }
      } else {
        type(given, argument, which, term -> reading.host().function(term).isPresent());
        mode(given, argument.mode(), which);
        argument(given, false);
      }
    }
  }

  private void type(Term given, Declaration.Argument argument, String which, Predicate<Term> call) {
    Predicate<Term> open = call.or(Term.Variable.class::isInstance).or(reading::mayBeDeclared);
    String family = reading.types().family(argument.type());
    if (!reading.types().admits(argument.type(), given, open)) {
      Object declared = argument.type().value(Term.Variable::label);
      String type = new TermWriter(Operators.standard(), false).abridged(declared);
      error(given, Codes.TYPE_CLASH, which + " has the type " + type + ", and this does not");
    } else if (given instanceof Term.Variable variable
        && !family.equals("any")
        && !family.equals("number")) {
      String earlier = families.putIfAbsent(variable.name(), family);
      if (earlier != null && !earlier.equals(family)) {
        String other = ", but " + variable.name() + " has the type " + earlier;
        error(given, Codes.TYPE_CLASH, which + " has the type " + family + other);
      }
    }
  }

  private void mode(Term given, Declaration.Mode mode, String which) {
    if (mode == Declaration.Mode.GROUND) {
      for (Term.Variable variable : given.variables()) {
        if (!seen.contains(variable.name())) {
          unbound.add(variable);
          String problem = " must be ground (+), but nothing has bound " + variable.label();
          error(variable, Codes.MODE_CLASH, which + problem);
        }
      }
    } else if (mode == Declaration.Mode.FREE
        && !(given instanceof Term.Variable variable && !ground.contains(variable.name()))) {
      error(given, Codes.MODE_CLASH, which + " must be an unbound variable (-)");
    }
  }

  private void argument(Term term, boolean evaluated) {
    Optional<HostCode.Method> function = reading.host().function(term);
    if (evaluated) {
      expression(term);
    } else if (function.isPresent()) {
      hostCall((Term.Compound) term, function.get());
    } else {
      for (Term inner : term.arguments()) {
        argument(inner, false);
      }
    }
  }

  private void hostCall(Term.Compound call, HostCode.Method method) {
    for (int at = 0; at < call.arity(); at++) {
      Term given = call.argument(at);
      argument(
          given, HostCode.isNumeric(method.parameters().get(at)) || given instanceof Term.Variable);
    }
  }

  private void expression(Term term) {
    Optional<HostCode.Method> method = reading.host().method(term);
    if (term instanceof Term.Variable variable) {
      if (!seen.contains(variable.name())) {
        unbound.add(variable);
        unknown.variable(variable, seen);
      }
    } else if (term instanceof Term.Compound call) {
      if (method.filter(HostCode.Method::isNumeric).isPresent()) {
        hostCall(call, method.get());
      } else if (method.isEmpty() && Functions.names(call.arity()).contains(call.name())) {
        call.arguments().forEach(this::expression);
      } else {
        unknown.function(call);
      }
    } else if (!(((Term.Literal) term).value() instanceof Number)) {
      error(term, Codes.TYPE_CLASH, "A string is not a number");
    }
  }
}
