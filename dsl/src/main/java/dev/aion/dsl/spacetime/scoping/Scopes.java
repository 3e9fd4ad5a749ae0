package dev.aion.dsl.spacetime.scoping;

import com.google.inject.Provider;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Local;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Sequence;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.xtext.ModelFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Which declarations of a name can be seen from where. The empty name stands for all. */
public final class Scopes {
  private Scopes() {}

  /** The variables, members and parameters in sight at an offset in the element, nearest first. */
  public static List<Symbol> visible(String name, EObject place, int offset) {
    List<Symbol> symbols = new ArrayList<>();
    for (EObject outer = place; outer != null; outer = outer.eContainer()) {
      if (outer instanceof Sequence) {
        int nearer = symbols.size();
        for (Symbol local : declared(name, outer)) {
          if (NodeModelUtils.getNode(local).getTotalEndOffset() < offset) {
            symbols.add(local);
          }
        }
        Collections.reverse(symbols.subList(nearer, symbols.size()));
      } else if (outer instanceof Process || outer instanceof ClassDeclaration) {
        symbols.addAll(declared(name, outer));
      } else if (outer instanceof Document) {
        symbols.addAll(EcoreUtil2.typeSelect(declared(name, outer), Parameter.class));
      }
    }
    return symbols;
  }

  /** What may follow the symbol and a dot. */
  public static List<Symbol> inside(String name, Symbol symbol) {
    return Links.moduleClass(symbol).map(owner -> declared(name, owner)).orElse(List.of());
  }

  /** What a file, class, process or sequence itself declares, in order. */
  public static List<Symbol> declared(String name, EObject scope) {
    return cached(scope, Scopes.class, () -> byName(scope)).getOrDefault(name, List.of());
  }

  private static Map<String, List<Symbol>> byName(EObject scope) {
    Map<String, List<Symbol>> found = new HashMap<>();
    for (EObject child : scope.eContents()) {
      EObject declared =
          child instanceof Member member
              ? member.getSymbol()
              : child instanceof Local local ? local.getDeclaration() : child;
      if (declared instanceof Symbol symbol && symbol.getName() != null) {
        for (String key : List.of(symbol.getName(), "")) {
          found.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(symbol);
        }
      }
    }
    return found;
  }

  /** The answer to a question about an element, from the cache of its file. */
  static <T> T cached(EObject element, Object question, Provider<T> answer) {
    ModelFile file = ModelFile.of(element);
    return file.getCache().get(List.of(element, question), file, answer);
  }
}
