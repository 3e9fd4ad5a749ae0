package dev.aion.dsl.oz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The machine against the declarative reading of random programs. */
class RandomProgramsTest {
  private static final int NODES = 5;
  private static final List<String> FAULTS =
      List.of(
          "_ = 1 mod 0",
          "{Exchange A _ _}",
          "{ForAll [1] Append}",
          "{A}",
          "{Search next}",
          "{FdLinear [99999999999999] [_] '=' 2}",
          "{Solve proc {_} {FdDistinct 1} end _}",
          "or {FdDistinct 1} [] false ro");

  @Property(tries = 500, seed = "1994")
  void nestedGuardsAndSolversMeanTheirLogic(@ForAll long seed, @ForAll boolean labelsFirst) {
    Random random = new Random(seed);
    Formula domains = Formula.domains(random);
    Formula program = formula(random, 3);

    assertEquals(
        domains.and(program).models(), program.solutions(domains, labelsFirst), program.text());
  }

  private static Formula formula(Random random, int depth) {
    if (depth == 0) {
      return atom(random);
    }
    Formula p = formula(random, random.nextInt(depth));
    Formula q = formula(random, depth - 1);
    Formula r = formula(random, random.nextInt(depth));
    return switch (random.nextInt(9)) {
      case 0 -> p.and(q);
      case 1 ->
          new Formula(
              "or %s [] %s [] %s ro".formatted(p.text(), q.text(), r.text()),
              p.holds().or(q.holds()).or(r.holds()));
      case 2 ->
          new Formula(
              "if %s then %s else %s fi".formatted(q.text(), p.text(), r.text()),
              v -> (q.holds().test(v) ? p : r).holds().test(v));
      case 3 ->
          new Formula(
              "if %s then false [] %s then false else true fi".formatted(p.text(), q.text()),
              p.holds().or(q.holds()).negate());
      case 4 ->
          new Formula(
              "or %s then %s [] if %1$s then false else true fi then %s ro"
                  .formatted(p.text(), q.text(), r.text()),
              v -> (p.holds().test(v) ? q : r).holds().test(v));
      case 5 ->
          new Formula(
              "local P = proc {A} %s end in if {P A} then true fi end".formatted(q.text()),
              q.holds());
      case 6 ->
          new Formula(
              """
              local U in
                solve[Root: or Root = 1 then %s [] Root = 2 then %s ro; U]
                case U of distributed(L R) then
                  {Depth proc {X} or true then {L X} [] true then {R X} ro end} = solved(_)
                end
              end"""
                  .formatted(p.text(), q.text()),
              p.holds().or(q.holds()));
      case 7 ->
          new Formula(
              "if %s A + B > 99 then false else %s fi"
                  .formatted(FAULTS.get(random.nextInt(FAULTS.size())), q.text()),
              q.holds());
      default -> new Formula("{Depth proc {_} " + q.text() + " end} = solved(_)", q.holds());
    };
  }

  private static Formula atom(Random random) {
    int i = random.nextInt(3);
    int j = random.nextInt(3);
    int n = random.nextInt(Formula.VALUES);
    String x = Formula.NAMES.get(i);
    String y = Formula.NAMES.get(j);
    return switch (random.nextInt(10)) {
      case 0 -> new Formula(x + " = " + y, v -> v[i] == v[j]);
      case 1 -> new Formula(x + " = " + n, v -> v[i] == n);
      case 2 -> new Formula(x + " \\= " + n, v -> v[i] != n);
      case 3 -> new Formula(x + " + 1 > " + y, v -> v[i] + 1 > v[j]);
      case 4 -> new Formula("local T in f(T T) = f(" + x + " " + y + ") end", v -> v[i] == v[j]);
      case 5 ->
          new Formula("{Member " + x + " [" + y + " " + n + "]}", v -> v[i] == v[j] || v[i] == n);
      case 6 -> new Formula("{FdNec " + x + " " + y + "}", v -> v[i] != v[j]);
      case 7 -> new Formula("le(" + x + " " + y + ")", v -> v[i] <= v[j]);
      case 8 -> new Formula("4 div " + x + " > " + y, v -> v[i] != 0 && 4 / v[i] > v[j]);
      default ->
          PropagatorsTest.constraint(PropagatorsTest.Kind.values()[random.nextInt(6)], random);
    };
  }

  /** What a guard chose, measured and printed while it waited is part of what a copy copies. */
  @Property(tries = 100, seed = "1994")
  void aCopyOfAWaitingGuardGoesOnAsTheOriginalWould(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> inside =
        new ArrayList<>(
            List.of(
                "if A = 1 then T = a [] B = 1 then T = b fi",
                "S = {FdSize C}",
                "if isdet[B] then {Browse seen(A)} fi",
                "isdet[Go]"));
    List<String> tells = new ArrayList<>(List.of("A = 1", "B = 1", "{FdNec C 2}", "{FdIn C 1 5}"));
    Collections.shuffle(inside, random);
    Collections.shuffle(tells, random);
    String waiting =
        List.of(
                "if T S in %s then R = T#S fi",
                "or T S in %s then R = T#S [] Go = 0 ro",
                "if Q in if T S in %s then Q = T#S fi then R = Q fi",
                "local U in solve[Q: T S in Q = T#S %s; U] case U of solved(P) then {P R} end end")
            .get(random.nextInt(4))
            .formatted(String.join(" ", inside));
    tells.add(random.nextInt(3), waiting);
    String program =
        "{BrowseOutcome {Depth proc {R} A B C Go in {FdIn C 0 9} "
            + String.join(" ", tells)
            + " %s end}}";

    assertEquals(
        Oz.browsed(program.formatted("Go = 1")),
        Oz.browsed(program.formatted("or true then Go = 1 [] true then false ro")),
        program);
  }

  /** Two nodes of a graph are the same rational tree unless some path tells them apart. */
  @Property(tries = 200, seed = "1994")
  void cyclicTreesAreEqualExactlyIfTheyUnfoldAlike(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] graph = new int[NODES][];
    StringBuilder text = new StringBuilder("declare X0 X1 X2 X3 X4 in ");
    List<String> parts =
        new ArrayList<>(List.of("if X0 = X1 then {Browse true} else {Browse false} fi"));
    for (int at = 0; at < NODES; at++) {
      graph[at] = new int[] {random.nextInt(5) / 4, random.nextInt(NODES), random.nextInt(NODES)};
      parts.add("X%d = f%d(X%d X%d)".formatted(at, graph[at][0], graph[at][1], graph[at][2]));
    }
    Collections.shuffle(parts, random);
    text.append(String.join(" ", parts));

    assertEquals(
        List.of("" + alike(graph, 0, 1, NODES)), Oz.browsed(text.toString()), text::toString);
  }

  private static boolean alike(int[][] graph, int one, int other, int depth) {
    return depth == 0
        || graph[one][0] == graph[other][0]
            && alike(graph, graph[one][1], graph[other][1], depth - 1)
            && alike(graph, graph[one][2], graph[other][2], depth - 1);
  }
}
