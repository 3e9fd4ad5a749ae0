package dev.aion.dsl.stream.validation;

import com.google.inject.Inject;
import dev.aion.dsl.stream.scoping.StreamScopeProvider;
import dev.aion.dsl.stream.syntax.Argument;
import dev.aion.dsl.stream.syntax.Definition;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Index;
import dev.aion.dsl.stream.syntax.Iteration;
import dev.aion.dsl.stream.syntax.Reference;
import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.SyntaxPackage;
import dev.aion.dsl.stream.syntax.TableDeclaration;
import dev.aion.dsl.stream.syntax.VariableName;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.dsl.xtext.Spelling;
import dev.aion.solver.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.validation.Check;

/** Names that are undeclared, declared twice or never used, and files that declare nothing. */
public class NameChecks extends Checks {
  @Inject private IScopeProvider scopes;

  /** The hints are the name, and the one that may have been meant. */
  @Check
  public void namesAreDeclared(Reference reference) {
    if (!reference.getTarget().eIsProxy() || diagnostics().isFull(Codes.UNDECLARED_NAME)) {
      return;
    }
    EReference target = SyntaxPackage.Literals.REFERENCE__TARGET;
    String name = Nodes.linkText(reference, target);
    List<String> visible = new ArrayList<>();
    scopes
        .getScope(reference, target)
        .getAllElements()
        .forEach(each -> visible.add(each.getName().toString()));
    Optional<String> nearest = Spelling.nearest(name, visible);
    error(
        "`"
            + name
            + "` is not declared"
            + nearest.map(n -> ". Did you mean `" + n + "`?").orElse(""),
        reference,
        target,
        Codes.UNDECLARED_NAME,
        name,
        nearest.orElse(""));
  }

  @Check
  public void declarationsAreDistinct(Document document) {
    distinct(StreamScopeProvider.declarations(document));
  }

  @Check
  public void indicesAreDistinct(Iteration iteration) {
    distinct(iteration.getIndices());
  }

  @Check
  public void argumentsAreDistinct(Definition definition) {
    distinct(definition.getArguments());
  }

  private void distinct(List<? extends Symbol> symbols) {
    Map<String, List<Symbol>> byName = new HashMap<>();
    for (Symbol symbol : symbols) {
      List<Symbol> earlier = byName.computeIfAbsent(symbol.getName(), name -> new ArrayList<>());
      Optional<Symbol> rival = earlier.stream().filter(other -> clash(symbol, other)).findFirst();
      if (rival.isEmpty()) {
        earlier.add(symbol);
      } else {
        Location first = Nodes.location(rival.get());
        diagnostics()
            .error(
                Nodes.location(symbol, SyntaxPackage.Literals.SYMBOL__NAME, 0),
                Codes.DUPLICATE_NAME,
                "`" + symbol.getName() + "` is already declared on line " + first.line())
            .related(first, "The first declaration");
      }
    }
  }

  private static boolean clash(Symbol one, Symbol other) {
    return !(one instanceof TableDeclaration && isPlainVariable(other)
        || other instanceof TableDeclaration && isPlainVariable(one));
  }

  private static boolean isPlainVariable(Symbol symbol) {
    return symbol instanceof VariableName variable && variable.getDimensions().isEmpty();
  }

  @Check
  public void declarationsAreUsed(Document document) {
    Set<String> used = new HashSet<>();
    for (Reference reference : EcoreUtil2.getAllContentsOfType(document, Reference.class)) {
      Symbol target = reference.getTarget();
      if (target.eIsProxy()) {
        // The misspelt name may be the missing use.
        return;
      }
      if (!(target instanceof Index || target instanceof Argument)) {
        used.add(target.getName());
      }
    }
    for (Symbol symbol : StreamScopeProvider.declarations(document)) {
      boolean variable = symbol instanceof VariableName;
      String code = variable ? Codes.UNUSED_VARIABLE : Codes.UNUSED_DECLARATION;
      if (used.add(symbol.getName())) {
        warning(
            "`"
                + symbol.getName()
                + (variable
                    ? "` is in no constraint, so it takes any value at any time"
                    : "` is never used"),
            symbol,
            SyntaxPackage.Literals.SYMBOL__NAME,
            code);
      }
    }
  }

  @Check
  public void modelIsNotEmpty(Document document) {
    if (document.getStatements().isEmpty()) {
      error(
          "The model is empty. Start with a variable, such as `var x : [0, 9];`",
          document,
          null,
          Codes.EMPTY_MODEL);
    }
  }
}
