package dev.aion.dsl.spacetime.scoping;

import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Local;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Path;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Run;
import dev.aion.dsl.spacetime.syntax.Segment;
import dev.aion.dsl.spacetime.syntax.Sequence;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.Use;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;

/** What the names of a process mean. Variables, processes and methods each have their own names. */
public final class Scopes {
  private Scopes() {}

  /** What is visible at a place, nearest first. */
  public static List<Symbol> visible(EObject place) {
    List<Symbol> symbols = new ArrayList<>();
    for (EObject inner = place; inner.eContainer() != null; inner = inner.eContainer()) {
      EObject outer = inner.eContainer();
      if (outer instanceof Sequence sequence) {
        for (int at = sequence.getStatements().indexOf(inner) - 1; at >= 0; at--) {
          if (sequence.getStatements().get(at) instanceof Local local) {
            symbols.add(local.getDeclaration());
          }
        }
      } else if (outer instanceof Process process) {
        symbols.addAll(process.getFormals());
      } else if (outer instanceof ClassDeclaration owner) {
        symbols.addAll(Members.of(owner, Symbol.class));
      } else if (outer instanceof Document document) {
        symbols.addAll(document.getParameters());
      }
    }
    symbols.removeIf(each -> each == null || each.getName() == null);
    return symbols;
  }

  /** The meanings of the path's first segments. The rest is Java's, or is unknown. */
  public static List<Symbol> resolve(Path path, Classes classes) {
    List<Symbol> meanings = new ArrayList<>();
    for (Segment segment : path.getSegments()) {
      String name = segment.getName();
      List<Symbol> named =
          !meanings.isEmpty()
              ? moduleClass(meanings.get(meanings.size() - 1), classes)
                  .map(owner -> declared(name, owner))
                  .orElse(List.of())
              : path.isSelf() ? declared(name, Members.owner(path)) : named(name, path);
      Optional<Symbol> meaning =
          named.isEmpty() ? Optional.empty() : named.stream().filter(fitting(segment)).findFirst();
      if (meaning.isEmpty()) {
        break;
      }
      meanings.add(meaning.get());
    }
    return meanings;
  }

  /** Those of the {@linkplain #visible visible} symbols that have the name. */
  public static List<Symbol> named(String name, EObject place) {
    Index index = Classes.of(place).index;
    List<Symbol> symbols = new ArrayList<>();
    for (EObject inner = place; inner.eContainer() != null; inner = inner.eContainer()) {
      EObject outer = inner.eContainer();
      if (outer instanceof Sequence) {
        int nearer = symbols.size();
        for (Symbol local : index.named(name, outer)) {
          if (index.position(local.eContainer()) < index.position(inner)) {
            symbols.add(local);
          }
        }
        Collections.reverse(symbols.subList(nearer, symbols.size()));
      } else if (outer instanceof Process || outer instanceof ClassDeclaration) {
        symbols.addAll(index.named(name, outer));
      } else if (outer instanceof Document) {
        symbols.addAll(EcoreUtil2.typeSelect(index.named(name, outer), Parameter.class));
      }
    }
    return symbols;
  }

  /** What a file, class or process itself declares under the name. */
  public static List<Symbol> declared(String name, EObject scope) {
    return Classes.of(scope).index.named(name, scope);
  }

  private static Optional<ClassDeclaration> moduleClass(Symbol symbol, Classes classes) {
    return Members.isModule(symbol)
        ? classes.find(((Declaration) symbol).getType())
        : Optional.empty();
  }

  /** The meaning of the whole path, if it has one. */
  public static Optional<Symbol> target(Path path, Classes classes) {
    List<Symbol> meanings = resolve(path, classes);
    return meanings.isEmpty() || meanings.size() < path.getSegments().size()
        ? Optional.empty()
        : Optional.of(meanings.get(meanings.size() - 1));
  }

  /** What the first segment may name. */
  public static List<Symbol> start(Path path) {
    return path.isSelf() ? Members.of(Members.owner(path), Symbol.class) : visible(path);
  }

  /** What may follow the symbol and a dot. */
  public static List<Symbol> inside(Symbol symbol, Classes classes) {
    return moduleClass(symbol, classes)
        .map(owner -> Members.of(owner, Symbol.class))
        .orElse(List.of());
  }

  /** The kind of thing that a segment must name. */
  public static Predicate<Symbol> fitting(Segment segment) {
    Path path = (Path) segment.eContainer();
    Predicate<Symbol> value = each -> !Members.isProcess(each) && !Members.isMethod(each);
    if (path.getSegments().get(path.getSegments().size() - 1) != segment) {
      return value;
    }
    if (path.eContainer() instanceof Use use) {
      return isProcessArgument(use) ? Members::isProcess : use.isCall() ? Members::isMethod : value;
    }
    return path.eContainer() instanceof Run ? Members::isProcess : value;
  }

  private static boolean isProcessArgument(Use use) {
    EObject call = use.eContainer();
    Path path =
        call instanceof Run run
            ? run.getTarget()
            : call instanceof Use outer ? outer.getPath() : null;
    if (path != null && target(path, Classes.of(call)).orElse(null) instanceof Process callee) {
      int at =
          (call instanceof Run run ? run.getArguments() : ((Use) call).getArguments()).indexOf(use);
      return at < callee.getFormals().size() && Members.isProcess(callee.getFormals().get(at));
    }
    return false;
  }
}
