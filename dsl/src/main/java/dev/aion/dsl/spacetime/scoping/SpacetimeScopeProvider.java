package dev.aion.dsl.spacetime.scoping;

import com.google.common.collect.Iterables;
import com.google.inject.Inject;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Import;
import dev.aion.dsl.spacetime.syntax.Path;
import dev.aion.dsl.spacetime.syntax.Segment;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.SyntaxPackage;
import dev.aion.dsl.spacetime.syntax.Use;
import dev.aion.dsl.xtext.Index;
import dev.aion.dsl.xtext.ModelFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;

/**
 * A class is looked for in its own file, then in the library, then in the files beside the entry.
 * Variables, processes and methods each have their own names, and a path's place says which it
 * takes.
 */
public class SpacetimeScopeProvider implements IScopeProvider {
  @Inject private Index index;

  @Override
  public IScope getScope(EObject context, EReference reference) {
    if (!(context instanceof Segment segment)) {
      return new Lookup(IScope.NULLSCOPE, name -> classes(name, ModelFile.of(context)));
    }
    Path path = (Path) segment.eContainer();
    boolean mayBeClass =
        !path.isSelf() && path.getSegments().size() > 1 && path.getSegments().get(0) == segment;
    return new Lookup(
        mayBeClass ? getScope(path, reference) : IScope.NULLSCOPE,
        name -> describe(symbols(name, segment), fitting(segment)));
  }

  private static List<Symbol> symbols(String name, Segment segment) {
    Path path = (Path) segment.eContainer();
    int at = path.getSegments().indexOf(segment);
    if (at > 0) {
      return Links.target(path.getSegments().get(at - 1))
          .map(module -> Scopes.inside(name, module))
          .orElse(List.of());
    }
    return path.isSelf()
        ? Scopes.declared(name, Members.owner(path))
        : Scopes.visible(name, path, NodeModelUtils.getNode(path).getTotalOffset());
  }

  private static Predicate<Symbol> fitting(Segment segment) {
    Path path = (Path) segment.eContainer();
    if (Iterables.getLast(path.getSegments()) != segment) {
      return Members::isValue;
    }
    if (Links.namesProcess(path)) {
      return Members::isProcess;
    }
    return path.eContainer() instanceof Use use && use.isCall()
        ? Members::isMethod
        : Members::isValue;
  }

  /** A name has several classes only if files disagree. */
  private Iterable<IEObjectDescription> classes(String name, ModelFile file) {
    Document document = file.root(Document.class);
    List<IEObjectDescription> own =
        describe(Scopes.declared(name, document), ClassDeclaration.class::isInstance);
    EClass type = SyntaxPackage.Literals.CLASS_DECLARATION;
    if (name.isEmpty()) {
      return Iterables.concat(own, index.library(type, index.folder(file, type)).getAllElements());
    }
    if (!own.isEmpty() || Members.BUILT_IN.contains(name) || isImportedFromJava(name, document)) {
      return Iterables.limit(own, 1);
    }
    QualifiedName wanted = QualifiedName.create(name);
    IEObjectDescription standard = index.library(type, IScope.NULLSCOPE).getSingleElement(wanted);
    return standard == null ? index.folder(file, type).getElements(wanted) : List.of(standard);
  }

  private static boolean isImportedFromJava(String name, Document document) {
    return document.getImports().stream()
        .map(Import::getPath)
        .anyMatch(
            path ->
                path != null
                    && path.endsWith("." + name)
                    && (path.startsWith("java.") || path.startsWith("org.chocosolver.")));
  }

  private static List<IEObjectDescription> describe(List<Symbol> symbols, Predicate<Symbol> kind) {
    List<IEObjectDescription> found = new ArrayList<>();
    for (Symbol symbol : symbols) {
      if (kind.test(symbol)) {
        found.add(EObjectDescription.create(symbol.getName(), symbol));
      }
    }
    return found;
  }

  /** A scope that asks for one name at a time. The empty name stands for all. */
  private static final class Lookup extends AbstractScope {
    private final Function<String, Iterable<IEObjectDescription>> named;

    Lookup(IScope outer, Function<String, Iterable<IEObjectDescription>> named) {
      super(outer, false);
      this.named = named;
    }

    @Override
    protected Iterable<IEObjectDescription> getAllLocalElements() {
      return named.apply("");
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
      return name.getSegmentCount() == 1 ? named.apply(name.getFirstSegment()) : List.of();
    }
  }
}
