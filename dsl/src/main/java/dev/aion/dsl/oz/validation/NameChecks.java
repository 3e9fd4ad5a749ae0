package dev.aion.dsl.oz.validation;

import com.google.inject.Inject;
import dev.aion.dsl.oz.scoping.Positions;
import dev.aion.dsl.oz.scoping.Prelude;
import dev.aion.dsl.oz.scoping.Scopes;
import dev.aion.dsl.oz.scoping.Symbol;
import dev.aion.dsl.oz.scoping.Syntax;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;

/** Variables are declared once, and used. */
final class NameChecks extends Checks {
  /** Looking for a near name is slow, so a file full of undeclared ones gets few suggestions. */
  private static final int MOST_SUGGESTIONS = 100;

  @Inject private Prelude prelude;

  @Check
  public void variablesAreDeclaredAndUsed(Document document) {
    Scopes scopes = prelude.scopesOf(document);
    Map<Symbol, Integer> occurrences = new LinkedHashMap<>();
    int undeclared = 0;
    for (Identifier identifier : scopes.identifiers()) {
      Optional<Symbol> symbol = scopes.meaning(identifier);
      if (symbol.isEmpty()) {
        reportUndeclared(identifier, scopes, undeclared++ < MOST_SUGGESTIONS);
      } else if (scopes.isOwn(symbol.get())) {
        occurrences.merge(symbol.get(), 1, Integer::sum);
        checkDefinedOnce(identifier, symbol.get(), scopes);
      }
    }
    occurrences.forEach(
        (symbol, count) -> {
          if (count == 1 && needsUse(symbol, scopes)) {
            warning(symbol.name() + " is never used", symbol.declaration(), null, Codes.UNUSED);
          }
        });
  }

  /** A file may offer definitions that it does not use, and an operator is used by its sign. */
  private static boolean needsUse(Symbol symbol, Scopes scopes) {
    EObject owner = symbol.declaration().eContainer();
    boolean offered =
        symbol.definition().isPresent()
            && (scopes.isOutermost(symbol) || owner.eContainer() instanceof Declare);
    return !offered && !symbol.declaration().getName().startsWith("`");
  }

  private void reportUndeclared(Identifier identifier, Scopes scopes, boolean suggests) {
    String name = Syntax.name(identifier);
    List<Symbol> visible = suggests ? scopes.visible(identifier) : List.of();
    Optional<String> nearest =
        Spelling.nearest(
            name,
            visible.stream().map(Symbol::name).filter(each -> each.matches("\\p{Lu}.*")).toList());
    error(
        name + " is not declared" + nearest.map(each -> ". Did you mean " + each + "?").orElse(""),
        identifier,
        null,
        Codes.UNDECLARED,
        nearest.stream().toArray(String[]::new));
  }

  private void checkDefinedOnce(Identifier identifier, Symbol symbol, Scopes scopes) {
    EObject owner = identifier.eContainer();
    boolean defines = Positions.defined(owner).orElse(null) == identifier;
    boolean again =
        defines
            ? owner.eContainer() instanceof Document && scopes.isOutermost(symbol)
                || Positions.isDeclaration(owner)
                    && symbol.declaration().eContainer().eContainer() == owner.eContainer()
            : owner instanceof Definition || owner instanceof Method || owner instanceof Parameter;
    if (again && symbol.declaration() != identifier) {
      diagnostics()
          .error(
              Nodes.location(identifier), Codes.DUPLICATE, symbol.name() + " is introduced twice")
          .related(Nodes.location(symbol.declaration()), "The first is here");
    }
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
    Scopes scopes = prelude.scopesOf(scope);
    for (Symbol symbol : scopes.declaredBy(scope)) {
      scopes
          .lookUp(symbol.name(), Positions.isGuard(scope) ? scope.eContainer() : scope)
          .filter(scopes::isOwn)
          .ifPresent(
              outer ->
                  diagnostics()
                      .warning(
                          Nodes.location(symbol.declaration()),
                          Codes.SHADOWING,
                          "This " + symbol.name() + " is a new variable, which hides an outer one")
                      .related(
                          Nodes.location(outer.declaration()), "The outer one is declared here"));
    }
  }
}
