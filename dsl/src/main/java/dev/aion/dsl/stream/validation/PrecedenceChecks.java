package dev.aion.dsl.stream.validation;

import dev.aion.dsl.stream.syntax.Chain;
import dev.aion.dsl.stream.syntax.Conditional;
import dev.aion.dsl.stream.syntax.Expression;
import dev.aion.dsl.stream.syntax.Prefix;
import dev.aion.dsl.stream.syntax.Sample;
import dev.aion.dsl.stream.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.Checks;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/** Warns where {@code else}, {@code fby} and {@code not} group as few readers expect. */
public class PrecedenceChecks extends Checks {
  @Check
  public void elseCoversOneOperand(Conditional conditional) {
    if (diagnostics().isFull(Codes.ELSE_PRECEDENCE)) {
      return;
    }
    followingOperator(conditional)
        .ifPresent(
            operator ->
                warning(
                    "The `else` branch ends here, so the `"
                        + operator
                        + "` after it applies to the whole `if`. Add parentheses to say which you mean",
                    conditional,
                    SyntaxPackage.Literals.CONDITIONAL__WHEN_FALSE,
                    Codes.ELSE_PRECEDENCE));
  }

  @Check
  public void fbyBindsTightly(Chain chain) {
    if (!chain.getOperators().get(0).equals("fby") || diagnostics().isFull(Codes.FBY_PRECEDENCE)) {
      return;
    }
    followingOperator(chain)
        .or(() -> precedingArithmetic(chain))
        .ifPresent(
            operator ->
                warning(
                    "`fby` binds tighter than `"
                        + operator
                        + "`, which therefore applies to all of this. Add parentheses to say which you mean",
                    chain,
                    null,
                    Codes.FBY_PRECEDENCE));
  }

  @Check
  public void notBindsLoosely(Prefix prefix) {
    if (prefix.getOperator().equals("not")
        && prefix.getOperand() instanceof Chain chain
        && List.of("and", "or").contains(chain.getOperators().get(0))) {
      warning(
          "This `not` covers the whole `"
              + chain.getOperators().get(0)
              + "` after it. Add parentheses to say which you mean",
          prefix,
          SyntaxPackage.Literals.PREFIX__OPERATOR,
          Codes.NOT_PRECEDENCE);
    }
  }

  /** The operator that comes right after the expression, with no bracket between. */
  private static Optional<String> followingOperator(Expression expression) {
    EObject child = expression;
    while (true) {
      EObject parent = child.eContainer();
      if (parent instanceof Chain chain) {
        int position = chain.getOperands().indexOf(child);
        if (position < chain.getOperators().size()) {
          return Optional.of(chain.getOperators().get(position));
        }
      } else if (parent instanceof Sample sample && sample.getOperand() == child) {
        return Optional.of("@");
      } else if (!(parent instanceof Prefix prefix && !prefix.getOperator().equals("not")
          || parent instanceof Conditional outer && outer.getWhenFalse() == child)) {
        return Optional.empty();
      }
      child = parent;
    }
  }

  private static Optional<String> precedingArithmetic(Chain sequence) {
    return sequence.eContainer() instanceof Chain outer
        ? Optional.of(outer.getOperators().get(outer.getOperators().size() - 1))
            .filter(operator -> !Character.isLetter(operator.charAt(0)))
        : Optional.empty();
  }
}
