package dev.aion.dsl.xtext;

import com.google.common.base.Predicate;
import com.google.common.collect.Streams;
import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.IResourceDescription;
import org.eclipse.xtext.scoping.IGlobalScopeProvider;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.eclipse.xtext.scoping.impl.FilteringScope;

/**
 * What other files declare, as scopes over their resource descriptions. A language says what a file
 * exports by binding an {@code IDefaultResourceDescriptionStrategy}.
 *
 * <p>There is no build that keeps an index current. A file is described when a name is looked up
 * that occurs in its text, and the workspace keeps that description until the text changes.
 */
@Singleton
public final class Index implements IGlobalScopeProvider {
  @Inject private Library library;
  @Inject private Sieve sieve;

  /** Spares files from being parsed. A language binds one that knows how its declarations start. */
  public static class Sieve {
    /** False only if the text cannot export the name. Any text may export the empty name. */
    public boolean mayExport(String text, String name) {
      return text.contains(name);
    }
  }

  /** The exports of one version of a file, by proxies that keep no syntax tree alive. */
  private record Exports(List<IEObjectDescription> all) {}

  static IResourceDescription describe(ModelFile file) {
    return file.getResourceServiceProvider()
        .getResourceDescriptionManager()
        .getResourceDescription(file);
  }

  /** The library, and behind it the files beside the model's entry. */
  @Override
  public IScope getScope(
      Resource from, EReference reference, Predicate<IEObjectDescription> filter) {
    EClass type = reference.getEReferenceType();
    IScope all = library(type, folder((ModelFile) from, type));
    return filter == null ? all : new FilteringScope(all, filter);
  }

  /** The library's elements of a type, which hide those of the outer scope. */
  public IScope library(EClass type, IScope outer) {
    return new Lookup(
        outer,
        type,
        name ->
            library.sources().stream()
                .filter(source -> sieve.mayExport(source.text(), name))
                .flatMap(source -> Streams.stream(library.exports(source))));
  }

  /**
   * The elements of a type in the model's other files of the entry's folder, the entry first. A
   * library sees none.
   */
  public IScope folder(ModelFile from, EClass type) {
    return from.isLibrary()
        ? IScope.NULLSCOPE
        : new Lookup(IScope.NULLSCOPE, type, name -> exportsBeside(from, name));
  }

  private Stream<IEObjectDescription> exportsBeside(ModelFile from, String name) {
    ModelSet model = from.model();
    Stream<IEObjectDescription> entry =
        from == model.entry()
            ? Stream.empty()
            : Streams.stream(describe(model.entry()).getExportedObjects());
    return Stream.concat(
        entry,
        model.neighboursWith(name, sieve).stream()
            .filter(file -> !from.path().equals(Optional.of(file)))
            .flatMap(file -> exports(model, file).all.stream()));
  }

  private static Exports exports(ModelSet model, Path file) {
    return model
        .workspace()
        .summary(
            file,
            model.text(file).orElseThrow(),
            Exports.class,
            () ->
                new Exports(
                    Streams.stream(describe(model.load(file).orElseThrow()).getExportedObjects())
                        .map(Index::detached)
                        .toList()));
  }

  private static IEObjectDescription detached(IEObjectDescription export) {
    InternalEObject proxy = (InternalEObject) EcoreUtil.create(export.getEClass());
    proxy.eSetProxyURI(export.getEObjectURI());
    Map<String, String> data = new HashMap<>();
    Stream.of(export.getUserDataKeys()).forEach(key -> data.put(key, export.getUserData(key)));
    return EObjectDescription.create(export.getName(), proxy, data);
  }

  /** A scope that asks only the files in which a name occurs. */
  private static final class Lookup extends AbstractScope {
    private final EClass type;
    private final Function<String, Stream<IEObjectDescription>> exportsWith;

    Lookup(IScope outer, EClass type, Function<String, Stream<IEObjectDescription>> exportsWith) {
      super(outer, false);
      this.type = type;
      this.exportsWith = exportsWith;
    }

    @Override
    protected Iterable<IEObjectDescription> getAllLocalElements() {
      return withText("").toList();
    }

    @Override
    protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
      return withText(name.getLastSegment()).filter(each -> each.getName().equals(name)).toList();
    }

    private Stream<IEObjectDescription> withText(String text) {
      return exportsWith.apply(text).filter(each -> type.isSuperTypeOf(each.getEClass()));
    }
  }
}
