package dev.aion.dsl.stream.lowering;

import dev.aion.dsl.stream.parser.Spellings;
import dev.aion.dsl.stream.scoping.StreamScopeProvider;
import dev.aion.dsl.stream.syntax.Assertion;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Eventually;
import dev.aion.dsl.stream.syntax.Forall;
import dev.aion.dsl.stream.syntax.Relation;
import dev.aion.dsl.stream.syntax.Rule;
import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.VariableName;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.stream.model.Constraint;
import dev.aion.solver.stream.model.Declaration;
import dev.aion.solver.stream.model.Model;
import dev.aion.solver.stream.model.Term;
import dev.aion.solver.stream.model.Terms;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.EcoreUtil2;

/** A document with its parameters set and its ranges and named expressions written out. */
public final class Lowering {
  private final Terms terms = new Terms();
  private final Map<Rule, List<Constraint>> instances = new LinkedHashMap<>();

  private final Risks risks;
  private final Expressions expressions;
  private final Model model;

  /** Expands a document that parses, with values that replace its parameters' defaults. */
  public Lowering(
      Document document,
      Map<String, Long> parameters,
      Diagnostics diagnostics,
      Cancellation cancellation) {
    risks = new Risks(terms, diagnostics, cancellation);
    expressions = new Expressions(terms, diagnostics, risks, parameters, cancellation);
    Map<Declaration, VariableName> declarations = new LinkedHashMap<>();
    for (Symbol symbol : StreamScopeProvider.declarations(document)) {
      diagnostics.attempt(
          () -> {
            if (expressions.symbols().value(symbol) instanceof Declaration declaration) {
              declarations.put(declaration, (VariableName) symbol);
            }
          });
    }
    for (Rule rule : EcoreUtil2.typeSelect(document.getStatements(), Rule.class)) {
      diagnostics.attempt(() -> expand(rule, Context.TOP));
    }
    List<Constraint> constraints = instances.values().stream().flatMap(List::stream).toList();
    model = new Model(List.copyOf(declarations.keySet()), constraints);
    risks.report(constraints);
    new ConstraintChecks(terms, diagnostics).check(model, instances, declarations);
  }

  /** The solver's model. It is whole only if the document has no errors. */
  public Model model() {
    return model;
  }

  /** The constraints that a statement stands for: several under {@code forall}. */
  public List<Constraint> instances(Rule rule) {
    return instances.getOrDefault(rule, List.of());
  }

  private void expand(Rule rule, Context context) {
    if (rule instanceof Forall forall) {
      expressions.iterate(
          forall.getIteration(),
          context,
          inner -> forall.getRules().forEach(each -> expand(each, inner)));
    } else if (rule instanceof Eventually eventually) {
      Term goal = expressions.term(eventually.getGoal(), context);
      add(rule, terms.constant(1), Constraint.Kind.UNTIL, goal);
    } else if (((Assertion) rule).getBody() instanceof Relation relation
        && relation.getOperators().size() == 1) {
      Constraint.Kind kind = Spellings.relation(relation.getOperators().get(0));
      Term left = expressions.term(relation.getOperands().get(0), context);
      boolean implies = kind == Constraint.Kind.IMPLIES;
      Term right =
          implies && left.isFalse()
              ? left
              : expressions.term(
                  relation.getOperands().get(1), implies ? context.assuming(left, true) : context);
      add(rule, left, kind, right);
    } else {
      throw new Diagnostics.Abandoned();
    }
  }

  private void add(Rule rule, Term left, Constraint.Kind kind, Term right) {
    List<Constraint> siblings = instances.computeIfAbsent(rule, unused -> new ArrayList<>());
    Location origin = siblings.isEmpty() ? Nodes.location(rule) : siblings.get(0).origin();
    siblings.add(new Constraint(left, kind, right, origin));
  }
}
