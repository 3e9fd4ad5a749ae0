package dev.aion.dsl.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A small random model: its text, and its meaning read straight from the paper's definitions. It
 * shares no code with the solver. A value of null is undefined.
 */
final class RandomModel {
  /** Every expression here repeats with its word from this long after the stem. */
  private static final int SETTLED = 10;

  private static final long[] TABLE = {1, 0, 2};
  private static final List<String> COMPARISONS = List.of("lt", "le", "eq", "ne", "ge", "gt");
  private static final List<String> RELATIONS = List.of("<", "<=", "==", "!=", ">=", ">");

  private interface Meaning {
    Long at(Word word, int time);
  }

  private record Expr(String text, Meaning meaning) {
    Long at(Word word, int time) {
      return meaning.at(word, time);
    }

    boolean isTrue(Word word, int time) {
      Long value = at(word, time);
      return value != null && value != 0;
    }
  }

  record Statement(String text, Predicate<Word> holds) {}

  /** The declarations take one line, and each statement another. */
  final String declarations;

  final List<Statement> statements = new ArrayList<>();
  private final Random random;
  private final boolean array;

  RandomModel(Random random, boolean game) {
    this.random = random;
    array = !game && random.nextInt(4) == 0;
    int low = random.nextInt(2) - 1;
    declarations =
        "arr t : {1, 0, 2}; "
            + (array
                ? "var v[2] : [0, 1];"
                : (game ? "input" : "var")
                    + " x : [0, 1]; var y : ["
                    + low
                    + ", "
                    + (low + 2)
                    + "];");
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      statements.add(statement());
    }
  }

  String text() {
    return text(statements);
  }

  String text(List<Statement> chosen) {
    return declarations
        + chosen.stream().map(each -> "\n" + each.text + ";").collect(Collectors.joining());
  }

  boolean holds(Word word) {
    return statements.stream().allMatch(statement -> statement.holds.test(word));
  }

  private static IntStream times(Word word) {
    return IntStream.range(0, word.letters().size() + SETTLED);
  }

  private Statement statement() {
    Expr a = expr(random.nextInt(4));
    Expr b = expr(1 + random.nextInt(3));
    int kind = random.nextInt(10);
    if (kind < 6) {
      Expr holds = comparison(COMPARISONS.get(kind), a, b);
      return new Statement(
          a.text + " " + RELATIONS.get(kind) + " " + b.text,
          word -> times(word).allMatch(time -> holds.isTrue(word, time)));
    }
    if (kind == 6) {
      return new Statement(
          a.text + " -> " + b.text,
          word ->
              times(word)
                  .allMatch(
                      t -> a.at(word, t) != null && (a.at(word, t) == 0 || b.isTrue(word, t))));
    }
    if (kind == 7) {
      return new Statement(
          "eventually " + b.text, word -> times(word).anyMatch(t -> b.isTrue(word, t)));
    }
    return new Statement(
        a.text + " until " + b.text,
        word ->
            times(word)
                .anyMatch(
                    i ->
                        b.isTrue(word, i)
                            && IntStream.range(0, i).allMatch(j -> a.isTrue(word, j))));
  }

  private Expr variable() {
    String name = (array ? List.of("v[0]", "v[1]") : List.of("x", "y")).get(random.nextInt(2));
    return new Expr(name, (word, time) -> word.at(time).get(name));
  }

  private Expr expr(int depth) {
    if (depth == 0) {
      long value = random.nextInt(4) - 1;
      return random.nextInt(4) == 0
          ? new Expr("(" + value + ")", (word, time) -> value)
          : variable();
    }
    Expr a = expr(depth - 1);
    Expr b = expr(random.nextInt(depth));
    Expr c = expr(random.nextInt(depth));
    int at = random.nextInt(4);
    Expr result =
        switch (random.nextInt(20)) {
          case 0, 1, 2 -> new Expr("next " + a.text, (w, t) -> a.at(w, t + 1));
          case 3 -> new Expr("first " + a.text, (w, t) -> a.at(w, 0));
          case 4, 5 -> new Expr(a.text + " @ " + at, (w, t) -> a.at(w, at));
          case 6, 7 ->
              new Expr(b.text + " fby " + a.text, (w, t) -> t == 0 ? b.at(w, 0) : a.at(w, t - 1));
          case 8 -> strict(strict(a, "+", b, Long::sum), "-", c, (l, r) -> l - r);
          case 9 -> strict(a, "*", b, (l, r) -> l * r);
          case 10 -> strict(a, "/", unknown(b), (l, r) -> r == 0 ? null : l / r);
          case 11 -> strict(a, "%", unknown(b), (l, r) -> r == 0 ? null : l % r);
          case 12 -> prefix("abs ", a, Math::abs);
          case 13 -> at < 2 ? prefix("not ", a, v -> v == 0 ? 1L : 0L) : prefix("-", a, v -> -v);
          case 14 -> junction(junction(a, "and", b), "and", c);
          case 15 -> junction(at < 2 ? junction(c, "or", a) : a, "or", b);
          case 16 ->
              new Expr(
                  "if " + a.text + " then " + b.text + " else " + c.text,
                  (w, t) -> a.at(w, t) == null ? null : (a.isTrue(w, t) ? b : c).at(w, t));
          case 17 -> cell(unknown(a));
          default -> comparison(COMPARISONS.get(random.nextInt(6)), a, b);
        };
    return new Expr("(" + result.text + ")", result.meaning);
  }

  /** A divisor or index that is not constant, since a bad constant there is an error. */
  private Expr unknown(Expr expr) {
    Expr sum = strict(variable(), "+", expr, Long::sum);
    return new Expr("(" + sum.text + ")", sum.meaning);
  }

  private Expr cell(Expr index) {
    return new Expr(
        (array ? "v[" : "t[") + index.text + "]",
        (w, t) -> {
          Long at = index.at(w, t);
          if (at == null || at < 0 || at >= (array ? 2 : TABLE.length)) {
            return null;
          }
          return array ? w.at(t).get("v[" + at + "]") : TABLE[at.intValue()];
        });
  }

  private static Expr prefix(String symbol, Expr a, UnaryOperator<Long> operation) {
    return new Expr(
        symbol + a.text, (w, t) -> a.at(w, t) == null ? null : operation.apply(a.at(w, t)));
  }

  private static Expr strict(
      Expr a, String symbol, Expr b, BiFunction<Long, Long, Long> operation) {
    return new Expr(
        a.text + " " + symbol + " " + b.text,
        (w, t) -> {
          Long left = a.at(w, t);
          Long right = b.at(w, t);
          return left == null || right == null ? null : operation.apply(left, right);
        });
  }

  private static Expr junction(Expr a, String symbol, Expr b) {
    boolean or = symbol.equals("or");
    return new Expr(
        a.text + " " + symbol + " " + b.text,
        (w, t) -> {
          Long left = a.at(w, t);
          return left == null ? null : left != 0 == or ? Long.valueOf(or ? 1 : 0) : b.at(w, t);
        });
  }

  private static Expr comparison(String symbol, Expr a, Expr b) {
    Expr order = strict(a, symbol, b, (l, r) -> (long) Long.compare(l, r));
    return new Expr(
        order.text,
        (w, t) -> {
          Long sign = order.at(w, t);
          String holding =
              sign == null ? "" : sign < 0 ? "lt le ne" : sign == 0 ? "le eq ge" : "ne ge gt";
          return holding.contains(symbol) ? 1L : 0L;
        });
  }
}
