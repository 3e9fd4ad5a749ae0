package dev.aion.dsl.oz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.oz.PropagatorsTest.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Statements are concurrent, so in any order they give what brute force gives. */
class OrderOfTellsTest {
  private static final List<Kind> KINDS =
      List.of(Kind.LINEAR, Kind.TIMES, Kind.DISTINCT, Kind.ELEMENT, Kind.DISJOINT);

  private static String shuffled(List<String> statements, Random random) {
    Collections.shuffle(statements, random);
    return String.join(" ", statements);
  }

  /** Tells a few values of the variable, and returns them. */
  private static int[] range(String name, List<String> tells, Random random) {
    int low = random.nextInt(4);
    int high = low + random.nextInt(4);
    tells.add("{FdIn %s %d %d}".formatted(name, low, high));
    return IntStream.rangeClosed(low, high).toArray();
  }

  private static List<int[]> assignments(int[][] values, Predicate<int[]> holds) {
    List<int[]> all = new ArrayList<>();
    for (int a : values[0]) {
      for (int b : values[1]) {
        for (int c : values[2]) {
          all.add(new int[] {a, b, c});
        }
      }
    }
    return all.stream().filter(holds).toList();
  }

  @Property(tries = 400, seed = "1994")
  void domainsAndIntegersOfAnySizeMayComeAfterTheirConstraints(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> tells = new ArrayList<>(List.of("{Label [A B C]}"));
    int[][] values = new int[3][];
    for (int at = 0; at < 3; at++) {
      if (random.nextInt(3) == 0) {
        values[at] = new int[] {Formula.outside(random)};
        tells.add(Formula.NAMES.get(at) + " = " + Formula.numeral(values[at][0]));
      } else {
        values[at] = range(Formula.NAMES.get(at), tells, random);
      }
    }
    Formula constraint = PropagatorsTest.constraint(KINDS.get(random.nextInt(5)), random);
    int form = random.nextInt(4);
    tells.add(
        List.of("%s", "%s", "if %s then true fi", "if %s then false else true fi")
            .get(form)
            .formatted(constraint.text()));
    Set<String> expected = new TreeSet<>();
    for (int[] v :
        assignments(values, form == 3 ? constraint.holds().negate() : constraint.holds())) {
      expected.add("%d#%d#%d".formatted(v[0], v[1], v[2]).replace('-', '~'));
    }
    String program =
        "{ForAll {All proc {R} A B C in R = A#B#C %s end} Browse}"
            .formatted(shuffled(tells, random));

    assertEquals(expected, new TreeSet<>(Oz.browsed(program)), program);
    Statistics.label("no solution")
        .collect(expected.isEmpty())
        .coverage(checker -> checker.check(false).percentage(share -> share > 30));
  }

  @Property(tries = 300, seed = "1994")
  void anOrderIsEntailedExactlyIfAllSolutionsHaveIt(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> tells = new ArrayList<>();
    int[][] values = new int[3][];
    for (int at = 0; at < 3; at++) {
      values[at] =
          random.nextBoolean()
              ? range(Formula.NAMES.get(at), tells, random)
              : IntStream.range(-3, 10).toArray();
      tells.add("int(" + Formula.NAMES.get(at) + ")");
    }
    Predicate<int[]> told = v -> true;
    for (int edges = 1 + random.nextInt(3); edges > 0; edges--) {
      int i = random.nextInt(3);
      int j = (i + 1 + random.nextInt(2)) % 3;
      tells.add("le(%s %s)".formatted(Formula.NAMES.get(i), Formula.NAMES.get(j)));
      told = told.and(v -> v[i] <= v[j]);
    }
    boolean equal = random.nextInt(4) == 0;
    tells.add("if %s then R = entailed else true fi".formatted(equal ? "A = B" : "le(A B)"));
    List<int[]> solutions = assignments(values, told);
    boolean entailed = solutions.stream().allMatch(v -> equal ? v[0] == v[1] : v[0] <= v[1]);
    String program = "{SolveAndBrowse proc {R} A B C in %s end}".formatted(shuffled(tells, random));

    assertEquals(
        List.of(solutions.isEmpty() ? "'no solution found'" : entailed ? "entailed" : "_"),
        Oz.browsed(program),
        program);
  }

  @Property(tries = 100, seed = "1994")
  void domainsThatAreApartEntailThatTheirVariablesDiffer(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> tells = new ArrayList<>(List.of("{FdAllIn [A B] 0 9}", "{FdIn A 1 2}"));
    int low = 1 + random.nextInt(4);
    tells.add("{FdIn B %d %d}".formatted(low, low + 1));
    tells.add(
        random.nextBoolean()
            ? "{FdDistinct [A B]}"
            : "case {Solve proc {Xs} Xs = [_ _] {FdDistinct Xs} end} of solved(P) then {P [A B]} end");
    String program = "if A B in %s then {Browse apart} fi".formatted(shuffled(tells, random));

    assertEquals(low > 2 ? List.of("apart") : List.of(), Oz.browsed(program), program);
  }
}
