package dev.aion.dsl.spacetime.scoping;

import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Import;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.xtext.ModelFile;
import java.io.File;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;

/**
 * The classes that one file sees: its own, then the library's, then those of the files beside it.
 */
public final class Classes extends AdapterImpl {
  /** The Java types that need no import, and that a neighbour's class does not hide. */
  public static final List<String> BUILT_IN =
      List.of(
          "LMax",
          "LMin",
          "ES",
          "L",
          "VarStore",
          "ConstraintStore",
          "IntVar",
          "Model",
          "Constraint",
          "StackLR",
          "StackRL",
          "QueueLR",
          "QueueRL",
          "BestFirst",
          "RoundStack",
          "VariableOrder",
          "ValueOrder",
          "Lattice",
          "Restorable",
          "Truth");

  private static final Pattern HEADER = Pattern.compile("(?U)\\bclass[\\s\\p{Cf}]+(\\w+)");

  final Index index = new Index();

  private final Document home;
  private final Library library;
  private final Map<Source, Document> parsed = new IdentityHashMap<>();
  private Map<String, Set<Source>> neighbours;

  private Classes(Document home) {
    this.home = home;
    library = ((XtextResource) home.eResource()).getResourceServiceProvider().get(Library.class);
  }

  /** The classes seen from the element's file. */
  public static Classes of(EObject element) {
    Document home = document(element);
    for (Object adapter : home.eAdapters()) {
      if (adapter instanceof Classes known) {
        return known;
      }
    }
    Classes classes = new Classes(home);
    home.eAdapters().add(classes);
    return classes;
  }

  public static Document document(EObject element) {
    return EcoreUtil2.getContainerOfType(element, Document.class);
  }

  /** The name of the element's file, without its folder. */
  public static String fileName(EObject element) {
    return ModelFile.of(element).path().map(file -> file.getFileName().toString()).orElse("");
  }

  public boolean isHome(EObject element) {
    return element.eResource() == home.eResource();
  }

  public boolean isLibrary(EObject element) {
    return library.has(document(element));
  }

  public Optional<ClassDeclaration> find(Type type) {
    return type == null || type.getName() == null
        ? Optional.empty()
        : candidates(type.getName(), type).stream().findFirst();
  }

  /** What a name may mean at a place. There are several only if neighbours disagree. */
  public List<ClassDeclaration> candidates(String name, EObject place) {
    List<ClassDeclaration> found = named(name, document(place));
    if (!found.isEmpty() || isImportedFromJava(name, place)) {
      return found.subList(0, Math.min(1, found.size()));
    }
    found = named(name, library.declaring(name).orElse(null));
    if (!found.isEmpty() || isLibrary(place) || BUILT_IN.contains(name)) {
      return found;
    }
    found = named(name, home);
    return found.isEmpty()
        ? neighbours().getOrDefault(name, Set.of()).stream()
            .flatMap(source -> named(name, parse(source)).stream())
            .toList()
        : found;
  }

  private static boolean isImportedFromJava(String name, EObject place) {
    return document(place).getImports().stream()
        .map(Import::getPath)
        .filter(Objects::nonNull)
        .anyMatch(
            path ->
                path.endsWith("." + name)
                    && (path.startsWith("java.") || path.startsWith("org.chocosolver.")));
  }

  /** The name of every class in sight. */
  public List<String> names() {
    Stream<String> known =
        Stream.concat(home.getClasses().stream().map(Symbol::getName), library.names().stream());
    return Stream.concat(known, neighbours().keySet().stream())
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Whether the element's file has syntax errors. */
  public static boolean isDamaged(EObject element) {
    return ((XtextResource) element.eResource()).getParseResult().hasSyntaxErrors();
  }

  private static List<ClassDeclaration> named(String name, Document document) {
    return document == null
        ? List.of()
        : EcoreUtil2.typeSelect(Scopes.declared(name, document), ClassDeclaration.class);
  }

  private Document parse(Source source) {
    return parsed.computeIfAbsent(
        source, unused -> library.parse(source.text(), Path.of(source.name())));
  }

  /** The files by the classes that they seem to declare; only those that are needed get parsed. */
  private Map<String, Set<Source>> neighbours() {
    if (neighbours == null) {
      neighbours = new TreeMap<>();
      ModelFile.of(home)
          .path()
          .ifPresent(
              own -> {
                File[] files =
                    own.getParent()
                        .toFile()
                        .listFiles(
                            file ->
                                file.isFile()
                                    && file.getName()
                                        .toLowerCase(Locale.ROOT)
                                        .endsWith(".spacetime"));
                Stream.of(files == null ? new File[0] : files)
                    .sorted()
                    .filter(file -> !file.toPath().equals(own))
                    .forEach(this::index);
              });
    }
    return neighbours;
  }

  private void index(File file) {
    try {
      Source source = Source.read(file.toString());
      HEADER
          .matcher(source.text())
          .results()
          .forEach(
              header ->
                  neighbours
                      .computeIfAbsent(header.group(1), unused -> new LinkedHashSet<>())
                      .add(source));
    } catch (UsageException unreadable) {
      // What is not text declares nothing.
    }
  }
}
