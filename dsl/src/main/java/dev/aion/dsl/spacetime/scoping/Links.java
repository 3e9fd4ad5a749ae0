package dev.aion.dsl.spacetime.scoping;

import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.Expression;
import dev.aion.dsl.spacetime.syntax.Path;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Run;
import dev.aion.dsl.spacetime.syntax.Segment;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.SyntaxPackage;
import dev.aion.dsl.spacetime.syntax.Type;
import dev.aion.dsl.spacetime.syntax.Use;
import dev.aion.dsl.xtext.ModelFile;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;

/** Reads the cross-references. One that is not resolved is Java's, or means nothing. */
public final class Links {
  private Links() {}

  public static Optional<Symbol> target(Segment segment) {
    return resolved(segment.getTarget());
  }

  public static Optional<ClassDeclaration> target(Type type) {
    return resolved(type == null ? null : type.getTarget());
  }

  /** The meaning of the whole path. */
  public static Optional<Symbol> target(Path path) {
    return path.getSegments().isEmpty()
        ? Optional.empty()
        : target(path.getSegments().get(path.getSegments().size() - 1));
  }

  private static <T extends EObject> Optional<T> resolved(T target) {
    return target == null || target.eIsProxy() ? Optional.empty() : Optional.of(target);
  }

  /** The variables, modules and members that the path starts with. What follows a class is Java. */
  public static List<Symbol> meanings(Path path) {
    List<Symbol> meanings = new ArrayList<>();
    for (Segment segment : path.getSegments()) {
      Optional<Symbol> meaning = target(segment);
      if (meaning.isEmpty() || meaning.get() instanceof ClassDeclaration) {
        break;
      }
      meanings.add(meaning.get());
    }
    return meanings;
  }

  /** Empty unless the symbol is a module of a known class. */
  public static Optional<ClassDeclaration> moduleClass(Symbol symbol) {
    return Members.isModule(symbol) ? target(((Declaration) symbol).getType()) : Optional.empty();
  }

  /**
   * Whether the path is what {@code run} takes, or is the argument for a {@code proc} parameter.
   */
  public static boolean namesProcess(Path path) {
    if (path.eContainer() instanceof Use use
        && callee(use.eContainer()).orElse(null) instanceof Process callee) {
      int at = arguments(use.eContainer()).indexOf(use);
      return at < callee.getFormals().size() && Members.isProcess(callee.getFormals().get(at));
    }
    return path.eContainer() instanceof Run;
  }

  /** What a {@code run} or a call names; empty for any other element. */
  public static Optional<Symbol> callee(EObject call) {
    Path path =
        call instanceof Run run ? run.getTarget() : call instanceof Use use ? use.getPath() : null;
    return path == null ? Optional.empty() : target(path);
  }

  /** The arguments of a {@code run} or a call. */
  public static List<Expression> arguments(EObject call) {
    return call instanceof Run run ? run.getArguments() : ((Use) call).getArguments();
  }

  /** What a segment can name; for any other element, the classes that it sees. */
  public static IScope scope(EObject place) {
    return ModelFile.of(place)
        .getResourceServiceProvider()
        .get(IScopeProvider.class)
        .getScope(place, SyntaxPackage.Literals.TYPE__TARGET);
  }

  /**
   * The classes that a word may mean at a place. This also serves Java's text, which has no links.
   */
  public static List<ClassDeclaration> classes(String name, EObject place) {
    List<ClassDeclaration> found = new ArrayList<>();
    for (IEObjectDescription each :
        scope(Members.document(place)).getElements(QualifiedName.create(name))) {
      if (EcoreUtil.resolve(each.getEObjectOrProxy(), place) instanceof ClassDeclaration type
          && !type.eIsProxy()) {
        found.add(type);
      }
    }
    return found;
  }

  /** The name of the element's file, without its folder. */
  public static String fileName(EObject element) {
    return new File(ModelFile.of(element).source().name()).getName();
  }

  public static boolean isLibrary(EObject element) {
    return ModelFile.of(element).isLibrary();
  }

  /** Whether the element's file has syntax errors. */
  public static boolean isDamaged(EObject element) {
    return ModelFile.of(element).getParseResult().hasSyntaxErrors();
  }
}
