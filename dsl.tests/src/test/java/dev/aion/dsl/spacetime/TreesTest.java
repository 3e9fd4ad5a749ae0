package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.aion.dsl.Program;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The trees that strategies make, and the order in which they are visited. */
class TreesTest {
  /** Each strategy is a library class with its arguments, and runs beside a binary tree. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      BoundedDepth(2); dfs; . L LL LR R RL RR
      BoundedDepth(2); dfs-rl; . R RR RL L LR LL
      BoundedDepth(2); bfs; . L R LL LR RL RR
      BoundedDepth(2); bfs-rl; . R L RR RL LR LL
      BoundedDepth(3); dfs; . L LL LLL LLR LR LRL LRR R RL RLL RLR RR RRL RRR
      BoundedDepth(3) BoundedDiscrepancy(3); dfs; . L LL LLL LLR LR LRL LRR R RL RLL RLR RR RRL RRR
      BoundedDepth(3) BoundedDiscrepancy(0); dfs; . L LL LLL
      BoundedDepth(3) ILDS(0,3); dfs; . L LL LLL
      BoundedDepth(3) DDS(0); dfs; . L LL LLL
      BoundedDepth(3) BoundedDiscrepancy(1); dfs; . L LL LLL LLR LR LRL R RL RLL
      BoundedDepth(3) BoundedDiscrepancy(2); dfs; . L LL LLL LLR LR LRL LRR R RL RLL RLR RR RRL
      BoundedDepth(3) ILDS(1,3); dfs; . L LL LLR LR LRL R RL RLL
      BoundedDepth(3) ILDS(2,3); dfs; . L LR LRR R RL RLR RR RRL
      BoundedDepth(3) ILDS(3,3); dfs; . R RR RRR
      BoundedDepth(3) DDS(1); dfs; . R RL RLL
      BoundedDepth(3) DDS(2); dfs; . L LR LRL R RR RRL
      BoundedDepth(3) DDS(3); dfs; . L LL LLR LR LRR R RL RLR RR RRR
      BoundedDepth(2) BoundedDiscrepancy(1); dfs; . L LL LR R RL
      """)
  void boundsIntersect(String strategies, String queue, String visits) {
    StringBuilder modules =
        new StringBuilder("module Tree tree = new Tree(); module Trace trace = new Trace();");
    StringBuilder arms = new StringBuilder("par run tree.binary() <> run trace.print()");
    for (String strategy : strategies.split(" ")) {
      String type = strategy.replaceAll("\\(.*", "");
      modules.append("module " + type + " a" + type + " = new " + strategy + ";");
      arms.append(" <> run a" + type + ".bound()");
    }
    assertEquals(
        visits,
        Spacetime.printed(
            Spacetime.process(modules + " " + arms + " end").program(Map.of()),
            Map.of("process", "Main.main", "queue", queue)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      run shallow.bound(); run cut.bound(); . L LL LLL LLR LR LRL R RL RLL RR RRL
      flow when cut.depth.value |= 2 then prune end end; run cut.bound(); . L LL LLL LLR LR LRL R RL RLL
      run shallow.bound(); run cut.depth.count() <> flow when cut.depth.value |= 5 then stop end end; . L LL LLL LLLL LLLLL
      """)
  void aDisjunctionIsNotTheUnionOfItsTrees(String depth, String end, String visits) {
    assertEquals(
        visits,
        Spacetime.printed(
            """
        module Trace trace = new Trace(); module BoundedDepth shallow = new BoundedDepth(2);
        module BoundedDepth cut = new BoundedDepth(3); module BoundedDiscrepancy turns = new BoundedDiscrepancy(1);
        par run trace.print() <> par %s || run turns.bound() end <> %s end"""
                .formatted(depth, end)));
  }

  /** A letter is a branch that adds it to the child's text. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a b c d; <> _ x; a
      a b c d; <> _ x _; a c d
      a b c d; || x q x; a bq c d
      a b; <> _ x; a
      a b; <> _ x _; a b
      a b; || x q x; a bq b
      a; <> _ x; a
      a; <> _ x _; a a
      a; || x q x; a aq a
      -; <> _ x; .
      -; <> _ x _; . .
      -; || x q x; q
      """)
  void theShorterSequenceRepeatsItsLastBranch(String left, String right, String children) {
    assertEquals(
        children,
        Spacetime.printed(
            "world_line Turns t; par %s %s %s end; pause; flow show(t) end"
                .formatted(branches(left), right.substring(0, 2), branches(right.substring(3)))));
  }

  private static String branches(String letters) {
    return Stream.of(letters.split(" "))
        .map(
            letter ->
                switch (letter) {
                  case "-" -> "nothing";
                  case "x" -> "prune";
                  case "_" -> "space nothing end";
                  default -> "space write t.add(\"" + letter + "\") end";
                })
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      IDS(); . . L R . L LL LR R RL RR
      IDS(9); . . L R . L LL LR R RL RR
      LDS(); . L LL . L LL LR R RL . L LL LR R RL RR
      IDS(1); . . L R
      LDS(1); . L LL . L LL LR R RL
      ILDS(2,2); . L LL . L LR R RL . R RR
      DDS(2); . L LL . R RL . L LR R RR
      """)
  void restartsAreUniverses(String strategy, String visits) {
    assertEquals(
        visits,
        Spacetime.printed(
            Spacetime.file(
                    """
        class Main {
          public proc main = module %s rounds = new %s; run rounds.search(tree) end
          proc tree = single_space LMax two = 2; module Tree t = new Tree(); module Trace trace = new Trace();
            par run t.bounded(two) <> run trace.print() end end
        }"""
                        .formatted(strategy.replaceAll("\\(.*", ""), strategy))
                .program(Map.of()),
            Map.of()));
  }

  /** Its nodes have one to three branches, of which it prunes some itself. */
  private static final String RAGGED =
      """
      param seed = 0;
      class Main {
        public proc whole = run tree()
        public proc deepening = module IDS rounds = new IDS(); run rounds.search(tree) end
        public proc discrepancies = module LDS rounds = new LDS(); run rounds.search(tree) end
        proc tree =
          world_line Turns way;
          flow
            System.out.println(way);
            single_time ES a = has(way, 0); single_time ES b = has(way, 1); single_time ES c = has(way, 2);
            when a then space readwrite way.add("a") end else prune end;
            when b then space readwrite way.add("b") end else prune end;
            when c then space readwrite way.add("c") end end
          end
        end
        static boolean has(Turns way, int child) {
          return way.text.length() < 4
              && new java.util.SplittableRandom((seed + " " + way + child).hashCode()).nextBoolean();
        }
      }""";

  @Property(tries = 8, seed = "20190607", edgeCases = EdgeCasesMode.NONE)
  void theLastRoundIsTheFirstThatVisitsTheWholeTree(@ForAll @IntRange(max = 9999) int seed) {
    Program program = Spacetime.file(RAGGED).program(Map.of("seed", "" + seed));
    String whole = Spacetime.printed(program, Map.of("process", "Main.whole"));
    for (String process : List.of("Main.deepening", "Main.discrepancies")) {
      List<String> rounds =
          List.of(Spacetime.printed(program, Map.of("process", process)).split(" (?=\\.)"));
      assertEquals(rounds.size() - 1, rounds.indexOf(whole), process + rounds);
    }
  }
}
