package dev.aion.dsl.spacetime.scoping;

import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Local;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Sequence;
import dev.aion.dsl.spacetime.syntax.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/** Finds the names of one file without going through its text again. Threads may share it. */
final class Index {
  private final Map<EObject, Map<String, List<Symbol>>> symbols = new HashMap<>();
  private final Map<EObject, Integer> positions = new HashMap<>();
  private final Map<List<Object>, List<?>> members = new HashMap<>();

  /** What a file, class, process or sequence itself declares under the name, in order. */
  synchronized List<Symbol> named(String name, EObject scope) {
    return symbols.computeIfAbsent(scope, Index::collect).getOrDefault(name, List.of());
  }

  private static Map<String, List<Symbol>> collect(EObject scope) {
    Map<String, List<Symbol>> found = new HashMap<>();
    for (EObject child : scope.eContents()) {
      EObject declared =
          child instanceof Member member
              ? member.getSymbol()
              : child instanceof Local local ? local.getDeclaration() : child;
      if (declared instanceof Symbol symbol && symbol.getName() != null) {
        found.computeIfAbsent(symbol.getName(), unused -> new ArrayList<>(1)).add(symbol);
      }
    }
    return found;
  }

  /** A number that grows along the statement's sequence. */
  synchronized int position(EObject statement) {
    if (!positions.containsKey(statement)) {
      ((Sequence) statement.eContainer())
          .getStatements()
          .forEach(each -> positions.put(each, positions.size()));
    }
    return positions.get(statement);
  }

  @SuppressWarnings("unchecked") // Each list is kept under the type of its elements.
  synchronized <T extends Symbol> List<T> members(ClassDeclaration owner, Class<T> kind) {
    return (List<T>)
        members.computeIfAbsent(
            List.of(owner, kind),
            unused ->
                owner.getMembers().stream()
                    .map(Member::getSymbol)
                    .filter(kind::isInstance)
                    .toList());
  }
}
