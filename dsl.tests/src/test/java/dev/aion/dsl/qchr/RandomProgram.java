package dev.aion.dsl.qchr;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small programs that mix every kind of rule, with integers and logical variables. */
final class RandomProgram {
  /** Each constraint's name, and then its arguments: an integer, or any term. */
  private static final List<String> SHAPES = List.of("pi", "qii", "ra", "sia", "taa", "u");

  private final Random random;
  private final List<String> integers = new ArrayList<>();
  private final List<String> terms = new ArrayList<>();
  private int logged;

  RandomProgram(long seed) {
    random = new Random(seed);
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            ":- chr_constraint p(+int), q(+int,+int), r/1, s(+int,?any), t/2, u/0, log/2, say/1.\n");
    text.append("say(X), log(N, L) <=> log(N, [X|L]).\n");
    if (random.nextBoolean()) {
      text.append("r(X) ==> nonvar(X) | X = " + pick(List.of("a", "f(_)")) + ".\n");
    }
    for (int count = 4 + random.nextInt(5); count > 0; count--) {
      text.append(rule()).append(".\n");
    }
    integers.clear();
    terms.clear();
    terms.addAll(List.of("A", "B", "C"));
    String goal =
        IntStream.range(0, 12)
            .mapToObj(at -> "(" + query(at) + " ; true)")
            .collect(Collectors.joining(", "));
    return text + "?- log(0, []), " + goal + ".\n";
  }

  private String query(int at) {
    return switch (random.nextInt(8)) {
      case 0 -> unification();
      case 1 -> "r(" + pick(terms) + ")";
      case 2 -> negation(unification()) + ", say(" + at + ")";
      default -> call(0);
    };
  }

  /** Some of the forms are compiled and interpreted by shortcuts. */
  private String negation(String equation) {
    return switch (random.nextInt(6)) {
      case 0, 1 -> equation.replace(" = ", " \\= ");
      case 2 -> "\\+ " + equation;
      case 3 -> "\\+ (" + equation + ", true)";
      case 4 -> "\\+ \\+ " + equation;
      default -> "\\+ " + equation.replace(" = ", " \\= ");
    };
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String rule() {
    integers.clear();
    terms.clear();
    List<String> heads = new ArrayList<>();
    int lowest = 0;
    for (int count = List.of(1, 1, 2, 2, 2, 3).get(random.nextInt(6)); count > 0; count--) {
      int shape = random.nextInt(SHAPES.size());
      lowest = Math.max(lowest, shape);
      String head = constraint(SHAPES.get(shape), this::pattern);
      heads.add(
          head + (!SHAPES.get(shape).contains("a") && random.nextInt(8) == 0 ? " # passive" : ""));
    }
    int kept = random.nextInt(heads.size() + 1);
    String sides = side(heads.subList(0, kept)) + " \\ " + side(heads.subList(kept, heads.size()));
    String guard = random.nextInt(3) == 0 ? guard() + " | " : "";
    String arrow = " <=> ";
    if (random.nextInt(4) == 0) {
      arrow =
          pick(List.of(" <exists>", " <forall>"))
              + "[V, "
              + random.nextInt(2)
              + ", "
              + integer()
              + "] ";
      integers.add("V");
    }
    String say = "say(" + ++logged + "-" + integer() + "), ";
    terms.add("New");
    return sides + arrow + guard + say + goals(2, random.nextInt(3) == 0 ? 0 : lowest + 1);
  }

  private static String side(List<String> heads) {
    return heads.isEmpty() ? "_" : String.join(", ", heads);
  }

  private static String constraint(String shape, Function<Character, String> argument) {
    String arguments =
        shape
            .chars()
            .skip(1)
            .mapToObj(kind -> argument.apply((char) kind))
            .collect(Collectors.joining(", "));
    return shape.charAt(0) + (arguments.isEmpty() ? "" : "(" + arguments + ")");
  }

  private String pattern(char kind) {
    if (random.nextInt(8) == 0) {
      return kind == 'i'
          ? "" + random.nextInt(3)
          : random.nextBoolean() ? "a" : "f(" + pattern(kind) + ")";
    }
    String variable = pick(kind == 'i' ? List.of("I", "J", "K") : List.of("X", "Y", "Z"));
    (kind == 'i' ? integers : terms).add(variable);
    return variable;
  }

  private String integer() {
    return integers.isEmpty() || random.nextInt(4) == 0 ? "" + random.nextInt(3) : pick(integers);
  }

  private String term() {
    return switch (terms.isEmpty() ? random.nextInt(2) : random.nextInt(8)) {
      case 0 -> "a";
      case 1 -> integer();
      case 2 -> "f(" + term() + ")";
      default -> pick(terms);
    };
  }

  private String guard() {
    return switch (random.nextInt(9)) {
      case 0 -> integer() + " < " + integer() + " + 1";
      case 1 -> integer() + " =:= " + integer() + pick(List.of("", " + 1", " - 1"));
      case 2 -> integer() + " =\\= " + integer();
      case 3 -> term() + pick(List.of(" == ", " \\== ", " = ")) + term();
      case 4 -> "nonvar(" + term() + ")";
      case 5 -> "(" + integer() + " < 1 ; " + term() + " = a)";
      case 6, 7 -> negation(term() + " = " + term());
      default -> guard() + ", " + guard();
    };
  }

  private String unification() {
    return pick(terms) + " = " + term();
  }

  /** Calling only later shapes than the heads' makes most programs end. */
  private String call(int lowest) {
    return lowest == SHAPES.size()
        ? "true"
        : constraint(
            pick(SHAPES.subList(lowest, SHAPES.size())),
            kind ->
                kind == 'a'
                    ? term()
                    : random.nextBoolean() ? integer() : "(" + integer() + " + 1) mod 3");
  }

  private String goals(int depth, int lowest) {
    return IntStream.range(0, 1 + random.nextInt(2))
        .mapToObj(at -> goal(depth, lowest))
        .collect(Collectors.joining(", "));
  }

  private String goal(int depth, int lowest) {
    return switch (random.nextInt(depth == 0 ? 9 : 13)) {
      case 0, 1 -> unification();
      case 2 -> integer() + " =\\= " + integer();
      case 3 -> negation(unification());
      case 9, 10 -> "(" + goals(depth - 1, lowest) + " ; " + goals(depth - 1, lowest) + ")";
      case 11 ->
          "("
              + goals(depth - 1, lowest)
              + " -> "
              + goals(depth - 1, lowest)
              + " ; "
              + goals(0, lowest)
              + ")";
      case 12 -> "\\+ (" + goals(depth - 1, lowest) + ")";
      default -> call(lowest);
    };
  }
}
