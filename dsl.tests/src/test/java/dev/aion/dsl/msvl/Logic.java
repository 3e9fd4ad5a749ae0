package dev.aion.dsl.msvl;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * A direct reading of the logic, which shares nothing with the interpreter. A formula is tested on
 * a complete sequence of states, and gives the claims of each way in which it holds there.
 */
final class Logic {
  static final int NIL = -1;

  /** A claim has one bit of each kind for each state and variable. */
  private static final int ASSIGNED = 0;

  private static final int CONSTRAINED = 8;
  private static final int FRAMED = 16;
  private static final int CHANGED = 24;

  private static final Set<Integer> HOLDS = Set.of(0);

  /**
   * The paper's interpretation: a subinterval from i to j of some of the states, and a current k.
   *
   * @param values by state and variable
   */
  record At(int[][] values, List<Integer> states, int i, int k, int j) {
    int value(int variable, int ahead) {
      return k + ahead < i || k + ahead > j ? NIL : values[states.get(k + ahead)][variable];
    }

    int claim(int kind, int variable, int ahead) {
      return 1 << kind + 2 * states.get(k + ahead) + variable;
    }

    At on(int start, int current, int end) {
      return new At(values, states, start, current, end);
    }
  }

  /** A statement's meaning. */
  interface Meaning {
    Set<Integer> claims(At at);
  }

  private Logic() {}

  /** A value is assigned, or else kept by a frame, or else constrained, or else nil. */
  static boolean isModel(Meaning program, int[][] values) {
    At whole =
        new At(values, IntStream.range(0, values.length).boxed().toList(), 0, 0, values.length - 1);
    return program.claims(whole).stream()
        .anyMatch(
            claim ->
                IntStream.range(0, 2 * values.length)
                    .allMatch(
                        cell -> {
                          IntPredicate has = kind -> (claim >>> kind + cell & 1) != 0;
                          return has.test(ASSIGNED)
                              || (has.test(FRAMED)
                                  ? !has.test(CHANGED)
                                  : has.test(CONSTRAINED) || values[cell / 2][cell % 2] == NIL);
                        }));
  }

  private static Set<Integer> both(Set<Integer> left, Supplier<Set<Integer>> right) {
    if (left.isEmpty()) {
      return left;
    }
    Set<Integer> others = right.get();
    if (others.isEmpty() || left == HOLDS) {
      return others;
    }
    Set<Integer> claims = new HashSet<>();
    left.forEach(one -> others.forEach(other -> claims.add(one | other)));
    return claims;
  }

  private static Set<Integer> either(Set<Integer> left, Set<Integer> right) {
    if (left.isEmpty() || right.isEmpty()) {
      return left.isEmpty() ? right : left;
    }
    Set<Integer> claims = new HashSet<>(left);
    claims.addAll(right);
    return claims;
  }

  static Meaning test(Predicate<At> condition) {
    return at -> condition.test(at) ? HOLDS : Set.of();
  }

  static Meaning and(Meaning left, Meaning right) {
    return at -> both(left.claims(at), () -> right.claims(at));
  }

  static Meaning or(Meaning left, Meaning right) {
    return at -> either(left.claims(at), right.claims(at));
  }

  static Meaning length(int steps) {
    return test(at -> at.j - at.k == steps);
  }

  static Meaning assign(int variable, int ahead, ToIntFunction<At> value) {
    return at ->
        value.applyAsInt(at) != NIL && at.value(variable, ahead) == value.applyAsInt(at)
            ? Set.of(at.claim(ASSIGNED, variable, ahead))
            : Set.of();
  }

  static Meaning constrained(int variable, int ahead) {
    return at ->
        at.value(variable, ahead) == NIL
            ? Set.of()
            : Set.of(at.claim(CONSTRAINED, variable, ahead));
  }

  static Meaning lbf(int variable) {
    return at ->
        Set.of(
            at.claim(FRAMED, variable, 0)
                | (at.value(variable, 0) == at.value(variable, -1)
                    ? 0
                    : at.claim(CHANGED, variable, 0)));
  }

  static Meaning frame(int variable) {
    return always(or(length(0), next(lbf(variable))));
  }

  static Meaning next(Meaning body) {
    return at -> at.k < at.j ? body.claims(at.on(at.i, at.k + 1, at.j)) : Set.of();
  }

  static Meaning always(Meaning body) {
    return at -> and(body, or(length(0), next(always(body)))).claims(at);
  }

  static Meaning choice(Predicate<At> condition, Meaning whenTrue, Meaning whenFalse) {
    return at -> (condition.test(at) ? whenTrue : whenFalse).claims(at);
  }

  static Meaning halt(Predicate<At> condition) {
    return always(test(at -> condition.test(at) == (at.k == at.j)));
  }

  static Meaning chop(Meaning first, Meaning rest) {
    return at -> {
      Set<Integer> claims = Set.of();
      for (int r = at.k; r <= at.j; r++) {
        At later = at.on(r, r, at.j);
        claims = either(claims, both(first.claims(at.on(at.i, at.k, r)), () -> rest.claims(later)));
      }
      return claims;
    };
  }

  static Meaning loop(Predicate<At> condition, Meaning body) {
    return choice(
        condition,
        chop(and(next(test(at -> true)), body), at -> loop(condition, body).claims(at)),
        length(0));
  }

  static Meaning parallel(Meaning left, Meaning right) {
    Meaning any = test(at -> true);
    return or(and(left, chop(right, any)), and(right, chop(left, any)));
  }

  static Meaning projection(Meaning first, Meaning second, Meaning coarse) {
    return at -> {
      Set<Integer> claims = new HashSet<>();
      for (int r1 = at.k; r1 <= at.j; r1++) {
        for (int r2 = r1; r2 <= at.j; r2++) {
          At later = at.on(r1, r1, r2);
          Set<Integer> fine = both(first.claims(at.on(at.i, at.k, r1)), () -> second.claims(later));
          if (fine.isEmpty()) {
            continue;
          }
          List<Integer> meetings =
              IntStream.concat(IntStream.of(at.k, r1), IntStream.rangeClosed(r2, at.j))
                  .distinct()
                  .mapToObj(at.states::get)
                  .toList();
          for (int end = r2 < at.j ? meetings.size() - 1 : 0; end < meetings.size(); end++) {
            At projected = new At(at.values, meetings, 0, 0, end);
            claims.addAll(both(fine, () -> coarse.claims(projected)));
          }
        }
      }
      return claims;
    };
  }
}
