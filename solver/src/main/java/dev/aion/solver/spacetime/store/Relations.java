package dev.aion.solver.spacetime.store;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.expression.discrete.arithmetic.ArExpression;
import org.chocosolver.solver.expression.discrete.relational.ReExpression;

/**
 * Decomposes a relation and leaves it as it was. Each part of a Choco expression remembers the
 * variable that it was first given, which suits only the domains of that node. Choco has no way to
 * copy an expression or to make it forget, so the field is cleared by reflection.
 */
final class Relations {
  private static final ClassValue<Optional<Field>> MEMORY =
      new ClassValue<>() {
        @Override
        protected Optional<Field> computeValue(Class<?> type) {
          Optional<Field> own =
              Stream.of(type.getDeclaredFields())
                  .filter(field -> field.getName().equals("me"))
                  .findFirst();
          own.ifPresent(field -> field.setAccessible(true));
          return own.isPresent() || type == Object.class ? own : get(type.getSuperclass());
        }
      };

  private Relations() {}

  static Constraint decompose(ReExpression relation) {
    try {
      List<ArExpression> unused = partsWithoutVariable(relation);
      Constraint constraint = relation.decompose();
      for (ArExpression part : unused) {
        MEMORY.get(part.getClass()).orElseThrow().set(part, null);
      }
      return constraint;
    } catch (IllegalAccessException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static List<ArExpression> partsWithoutVariable(ReExpression relation)
      throws IllegalAccessException {
    List<ArExpression> found = new ArrayList<>();
    Set<ArExpression> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Deque<ArExpression> open = new ArrayDeque<>(List.of(relation)); !open.isEmpty(); ) {
      ArExpression part = open.pop();
      Optional<Field> memory = MEMORY.get(part.getClass());
      if (memory.isPresent() && memory.get().get(part) == null && seen.add(part)) {
        found.add(part);
        Collections.addAll(open, part.getExpressionChild());
      }
    }
    return found;
  }
}
