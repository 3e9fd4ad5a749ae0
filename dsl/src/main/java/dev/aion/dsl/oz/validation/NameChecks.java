package dev.aion.dsl.oz.validation;

import com.google.inject.Inject;
import dev.aion.dsl.oz.parser.Positions;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.scoping.Declarations;
import dev.aion.dsl.oz.scoping.OzScopeProvider;
import dev.aion.dsl.oz.scoping.Variables;
import dev.aion.dsl.oz.syntax.Arm;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Declare;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.syntax.Solving;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.dsl.xtext.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;

/** Variables are declared once, and used. */
final class NameChecks extends Checks {
  @Inject private OzScopeProvider scopes;

  @Check
  public void variablesAreDeclaredAndUsed(Document document) {
    List<Identifier> declared = new ArrayList<>();
    Set<Identifier> used = new HashSet<>();
    for (Identifier occurrence : EcoreUtil2.getAllContentsOfType(document, Identifier.class)) {
      cancellation().poll();
      Identifier variable = occurrence.getDeclaration();
      if (variable.eIsProxy()) {
        reportUndeclared(occurrence);
      } else if (variable == occurrence) {
        declared.add(variable);
      } else {
        used.add(variable);
        checkNotIntroducedAgain(occurrence, variable);
      }
    }
    for (Identifier variable : declared) {

      if (!used.contains(variable) && needsUse(variable)) {
        warning(Syntax.name(variable) + " is never used", variable, null, Codes.UNUSED);
      }
    }
  }

  /** A file may offer definitions that it does not use, and an operator is used by its sign. */
  private static boolean needsUse(Identifier variable) {
    boolean offered =
        Variables.definition(variable).isPresent()
            && (Declarations.of(variable).isOutermost(variable)
                || variable.eContainer().eContainer() instanceof Declare);
    return !offered && !Syntax.spelling(variable).startsWith("`");
  }

  private void reportUndeclared(Identifier occurrence) {
    if (diagnostics().isFull(Codes.UNDECLARED)) {
      return;
    }
    String name = Syntax.name(occurrence);
    Optional<String> nearest =
        Spelling.nearest(
            name,
            scopes.visible(occurrence).stream()
                .map(Syntax::name)
                .filter(each -> each.matches("\\p{Lu}.*"))
                .toList());
    error(
        name + " is not declared" + nearest.map(each -> ". Did you mean " + each + "?").orElse(""),
        occurrence,
        null,
        Codes.UNDECLARED,
        nearest.stream().toArray(String[]::new));
  }

  private void checkNotIntroducedAgain(Identifier occurrence, Identifier variable) {
    if (introduces(occurrence, variable)) {
      diagnostics()
          .error(
              Nodes.location(occurrence),
              Codes.DUPLICATE,
              Syntax.name(variable) + " is introduced twice")
          .related(Nodes.location(variable), "The first is here");
    }
  }

  /** A definition may also bind a variable that was declared bare, or further out. */
  private static boolean introduces(Identifier occurrence, Identifier variable) {
    EObject owner = occurrence.eContainer();
    if (Positions.defined(owner).orElse(null) != occurrence) {
      return owner instanceof Definition || owner instanceof Method || owner instanceof Parameter;
    }
    return owner.eContainer() instanceof Document
        ? Declarations.of(owner).isOutermost(variable)
        : Positions.isDeclaration(owner)
            && variable.eContainer().eContainer() == owner.eContainer();
  }

  /** A file may hide the prelude's names freely, and {@code declare} its own. */
  @Check
  public void nothingIsHidden(EObject scope) {
    if (!(scope instanceof Block
        || scope instanceof Arm
        || scope instanceof Definition
        || scope instanceof Method
        || scope instanceof Solving)) {
      return;
    }
    Declarations own = Declarations.of(scope);
    for (Identifier variable : own.declaredBy(scope)) {
      String name = Syntax.name(variable);
      Identifier outer = own.find(name, Positions.isGuard(scope) ? scope.eContainer() : scope);
      if (outer != null) {
        diagnostics()
            .warning(
                Nodes.location(variable),
                Codes.SHADOWING,
                "This " + name + " is a new variable, which hides an outer one")
            .related(Nodes.location(outer), "The outer one is declared here");
      }
    }
  }
}
