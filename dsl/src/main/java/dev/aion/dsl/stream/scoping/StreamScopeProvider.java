package dev.aion.dsl.stream.scoping;

import com.google.inject.Inject;
import dev.aion.dsl.stream.syntax.Aggregate;
import dev.aion.dsl.stream.syntax.Definition;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Forall;
import dev.aion.dsl.stream.syntax.Index;
import dev.aion.dsl.stream.syntax.Iteration;
import dev.aion.dsl.stream.syntax.Reference;
import dev.aion.dsl.stream.syntax.Statement;
import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.TableDeclaration;
import dev.aion.dsl.stream.syntax.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;

/**
 * A declaration is visible in its whole file, and an index or argument in its own construct. A
 * table and a plain variable may share a name, as in the authors' solver: brackets then mean the
 * table.
 */
public class StreamScopeProvider implements IScopeProvider {
  private enum Preference {
    TABLES,
    OTHERS
  }

  @Inject private IResourceScopeCache cache;

  /** The symbols that a document declares at its top level, in order. */
  public static List<Symbol> declarations(Document document) {
    List<Symbol> symbols = new ArrayList<>();
    for (Statement statement : document.getStatements()) {
      if (statement instanceof Variables variables) {
        symbols.addAll(variables.getNames());
      } else if (statement instanceof Symbol symbol) {
        symbols.add(symbol);
      }
    }
    symbols.removeIf(symbol -> symbol.getName() == null);
    return symbols;
  }

  @Override
  public IScope getScope(EObject context, EReference reference) {
    boolean indexed = context instanceof Reference use && !use.getIndices().isEmpty();
    Preference preference = indexed ? Preference.TABLES : Preference.OTHERS;
    Deque<Symbol> locals = new ArrayDeque<>();
    EObject root = context;
    Definition definition = null;
    for (EObject child = null, parent = context; parent != null; parent = parent.eContainer()) {
      List<? extends Symbol> bound = boundBy(parent, child);
      for (int at = bound.size() - 1; at >= 0; at--) {
        locals.add(bound.get(at));
      }
      child = parent;
      root = parent;
      definition = parent instanceof Definition found ? found : definition;
    }
    Document document = (Document) root;
    IScope globals = cache.get(preference, document.eResource(), () -> globals(document, indexed));
    IScope outer = definition == null ? globals : arguments(definition, preference, globals);
    locals.removeIf(symbol -> symbol.getName() == null);
    return locals.isEmpty() ? outer : Scopes.scopeFor(locals, outer);
  }

  private IScope arguments(Definition definition, Preference preference, IScope globals) {
    return cache.get(
        List.of(definition, preference),
        definition.eResource(),
        () -> scope(definition.getArguments(), globals));
  }

  private static List<? extends Symbol> boundBy(EObject parent, EObject child) {

    if (parent instanceof Iteration iteration) {
      List<Index> indices = iteration.getIndices();
      return child instanceof Index ? indices.subList(0, indices.indexOf(child)) : indices;
    }
    Iteration iteration =
        parent instanceof Forall forall
            ? forall.getIteration()
            : parent instanceof Aggregate aggregate ? aggregate.getIteration() : null;
    return iteration == null || iteration == child ? List.of() : iteration.getIndices();
  }

  private static IScope globals(Document document, boolean tablesFirst) {
    List<Symbol> symbols = declarations(document);
    symbols.sort(Comparator.comparing(symbol -> symbol instanceof TableDeclaration != tablesFirst));
    return scope(symbols, IScope.NULLSCOPE);
  }

  private static IScope scope(List<? extends Symbol> symbols, IScope outer) {
    List<IEObjectDescription> descriptions =
        symbols.stream()
            .filter(symbol -> symbol.getName() != null)
            .map(symbol -> EObjectDescription.create(symbol.getName(), symbol))
            .toList();
    return MapBasedScope.createScope(outer, descriptions);
  }
}
