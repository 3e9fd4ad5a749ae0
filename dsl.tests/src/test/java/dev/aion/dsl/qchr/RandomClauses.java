package dev.aion.dsl.qchr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Small programs of clauses, cuts, exceptions and constraints, whose goal prints every solution. No
 * answer depends on the order of partners or wake-ups, so SWI-Prolog must print the same. The
 * benchmarks run this file by itself, to write such programs.
 */
final class RandomClauses {
  private static final String GOAL =
      "(catch(p0(A, B), ball(C), show(C)), show(A), show(B), nl, fail ; true)";

  private static final int PREDICATES = 5;
  private static final String FIXED =
      """
      :- use_module(library(chr)).
      :- chr_constraint never/2, pick/1, ask/1, token/0, spend/0.
      never(X, Y) <=> nonvar(X) | X \\== Y.
      pick(X) <=> (X = a ; X = f(_)).
      ask(X) <=> ground(X), p4(X, a) | write(y).
      ask(_) <=> write(n).
      token, spend <=> write(t).
      spend <=> fail.
      show(X) :- var(X), !, write(v).
      show(f(X)) :- !, write(f), show(X).
      show(X) :- write(X).
      """;

  private final Random random;

  RandomClauses(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** Writes so many programs into a directory, each with the goal {@code main}. */
  public static void main(String[] arguments) throws IOException {
    for (int seed = 0; seed < Integer.parseInt(arguments[1]); seed++) {
      Files.writeString(Path.of(arguments[0], seed + ".pl"), new RandomClauses(seed).text());
    }
  }

  String text() {
    StringBuilder text = new StringBuilder(FIXED);
    for (int number = 0; number < PREDICATES; number++) {
      for (int count = 2 + random.nextInt(3); count > 0; count--) {
        text.append(
            "p" + number + "(" + term() + ", " + term() + ") :- " + goals(number, 2) + ".\n");
      }
    }
    return text + "main :- " + GOAL + ".\n";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String term() {
    return pick("X", "X", "Y", "Y", "Z", "_", "a", "b", "1", "f(W)", "f(a)");
  }

  private String goals(int caller, int depth) {
    StringJoiner goals = new StringJoiner(", ");
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      goals.add(goal(caller, depth));
    }
    return goals.toString();
  }

  /** The last predicate is asked by a guard, so it only unifies, tests and cuts. */
  private String goal(int caller, int depth) {
    int kind = random.nextInt(caller == PREDICATES - 1 ? 3 : depth == 0 ? 9 : 14);
    return switch (kind) {
      case 0 -> pick("!", "!", "true");
      case 1 -> term() + " = " + term();
      case 2 -> pick("X", "Y") + pick(" \\== ", " \\== ", " == ") + term();
      case 3 -> "show(" + term() + ")";
      case 4 -> pick("never(X, a)", "never(Y, 1)", "pick(X)", "pick(Y)", "ask(X)");
      case 5 -> pick("token", "token", "token", "spend", "show(Y)", "throw(ball(X))");
      case 9 -> "(" + goals(caller, depth - 1) + " ; " + goals(caller, depth - 1) + ")";
      case 10, 11 ->
          "("
              + goals(caller, depth - 1)
              + pick(" -> ", " *-> ")
              + goals(caller, 0)
              + " ; "
              + goals(caller, 0)
              + ")";
      case 12 ->
          pick("\\+ (", "call((")
              .transform(
                  open -> open + goals(caller, depth - 1) + (open.startsWith("c") ? "))" : ")"));
      case 13 -> "catch((" + goals(caller, depth - 1) + "), ball(" + pick("_", "a") + "), show(c))";
      default ->
          "p"
              + (caller + 1 + random.nextInt(PREDICATES - 1 - caller))
              + "("
              + term()
              + ", "
              + term()
              + ")";
    };
  }
}
