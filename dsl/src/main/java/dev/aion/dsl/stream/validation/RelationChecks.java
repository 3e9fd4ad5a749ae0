package dev.aion.dsl.stream.validation;

import dev.aion.dsl.stream.parser.Spellings;
import dev.aion.dsl.stream.syntax.Assertion;
import dev.aion.dsl.stream.syntax.Chain;
import dev.aion.dsl.stream.syntax.Expression;
import dev.aion.dsl.stream.syntax.Objective;
import dev.aion.dsl.stream.syntax.Relation;
import dev.aion.dsl.stream.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.solver.stream.model.Constraint;
import dev.aion.solver.stream.model.Operator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** Keeps constraints, such as {@code x <= 4}, apart from expressions, such as {@code x le 4}. */
public class RelationChecks extends Checks {
  /** The data of a report is the operator to write instead, if there is one. */
  @Check
  public void constraintsDoNotNest(Relation relation) {
    List<Constraint.Kind> kinds =
        relation.getOperators().stream().map(Spellings::relation).toList();
    int main = relation.eContainer() instanceof Assertion ? mainOperator(kinds) : -1;
    for (int at = 0; at < kinds.size(); at++) {
      if (at != main && !diagnostics().isFull(Codes.NESTED_CONSTRAINT)) {
        Constraint.Kind kind = kinds.get(at);
        boolean chained = main >= 0 && kinds.get(main).comparison().isPresent();
        String instead = kind.comparison().map(Operator::symbol).orElse("");
        error(
            "`"
                + relation.getOperators().get(at)
                + "` makes a constraint, which cannot be part of "
                + (main >= 0 ? "another. " : "an expression. ")
                + advice(kind, instead, chained),
            relation,
            SyntaxPackage.Literals.RELATION__OPERATORS,
            at,
            Codes.NESTED_CONSTRAINT,
            instead);
      }
    }
  }

  private static int mainOperator(List<Constraint.Kind> kinds) {
    return IntStream.range(0, kinds.size())
        .filter(at -> kinds.get(at).comparison().isEmpty())
        .findFirst()
        .orElse(0);
  }

  private static String advice(Constraint.Kind kind, String instead, boolean chained) {
    return switch (kind) {
      case UNTIL -> "Give it a statement of its own";
      case IMPLIES -> "As an expression, `a -> b` is `(not a) or b`";
      default ->
          (chained ? "Write two constraints, or `" : "Write `")
              + instead
              + "` for the stream that is 1 where the comparison holds";
    };
  }

  @Check
  public void statementIsAConstraint(Assertion assertion) {
    Expression body = assertion.getBody();
    if (body instanceof Relation) {
      return;
    }
    Optional<Constraint.Kind> meant =
        body instanceof Chain chain && chain.getOperators().size() == 1
            ? Spellings.relationFor(chain.getOperators().get(0))
            : Optional.empty();
    if (meant.isPresent()) {
      String symbol = meant.get().symbol();
      error(
          "This is a stream of truth values, not a constraint. To require it, write `"
              + symbol
              + "`",
          body,
          SyntaxPackage.Literals.CHAIN__OPERATORS,
          0,
          Codes.MISSING_RELATION,
          symbol);
    } else if (!hasRelation(body)) {
      error(
          "Expected a constraint: two expressions around `==`, `!=`, `<`, `<=`, `>`, `>=`, `->` or `until`",
          assertion,
          SyntaxPackage.Literals.ASSERTION__BODY,
          PlainSyntaxErrors.CODE);
    }
  }

  private static boolean hasRelation(Expression expression) {
    return !EcoreUtil2.getAllContentsOfType(expression, Relation.class).isEmpty();
  }

  @Check
  public void nothingIsOptimised(Objective objective) {
    error(
        "A model has no objective: the solver finds all solutions. Bound the value with a constraint",
        objective,
        null,
        Codes.OBJECTIVE);
  }
}
