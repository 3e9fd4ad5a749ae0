package dev.aion.dsl.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.aion.solver.Answer;
import dev.aion.solver.Control;
import dev.aion.solver.Outcome;
import dev.aion.solver.RunListener;
import dev.aion.solver.Status;
import dev.aion.solver.Stop;
import dev.aion.solver.spacetime.lattice.Truth;
import dev.aion.solver.spacetime.store.VarStore;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton;
import org.chocosolver.solver.variables.IntVar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Searches over Choco's stores, against counts that Choco's own search gives. */
class SolvingTest {
  private static final List<String> QUEUES = List.of("dfs", "dfs-rl", "bfs", "bfs-rl");

  private static String counts(Answer answer) {
    return answer.statistics().get("nodes")
        + " "
        + answer.statistics().get("failures")
        + " "
        + answer.result().get("solutions")
        + " "
        + answer.result().getOrDefault("objective", "-");
  }

  private static Answer run(String text, int n, String queue) {
    return Spacetime.file(text).run(Map.of("n", "" + n), Map.of("queue", queue));
  }

  @ParameterizedTest
  @CsvSource({
    "queens, 8, 723 270 92 -",
    "queens, 10, 10223 4388 724 -",
    "queens, 11, 43723 19182 2680 -",
    "queens, 12, 205819 88710 14200 -",
    "golomb, 8, 981 484 7 34",
    "golomb, 9, 5041 2511 10 44",
    "golomb, 10, 31943 15962 10 55",
    "latin, 20, 275 0 1 -",
    "latin, 40, 1223 0 1 -"
  })
  void theExamplesVisitChocosNodes(String example, int n, String counts) {
    assertEquals(counts, counts(run(Spacetime.example(example), n, "dfs")));
  }

  @ParameterizedTest
  @CsvSource({
    "queens, 8, 723 270",
    "queens, 10, 10229 4391",
    "queens, 11, 43715 19178",
    "queens, 12, 205737 88669",
    "golomb, 8, 1005 496",
    "golomb, 9, 4935 2458",
    "golomb, 10, 31143 15562"
  })
  void splittingInTheMiddleHasItsOwnCounts(String example, int n, String counts) {
    Answer answer =
        run(
            Spacetime.example(example).replace(".MIN)", ".MIDDLE)").replace("assign()", "split()"),
            n,
            "dfs");
    assertEquals(
        counts, answer.statistics().get("nodes") + " " + answer.statistics().get("failures"));
  }

  @Test
  void everyQueueFindsTheSameTreeAndOptimum() {
    String posting =
        Spacetime.example("queens")
            .replace(
                "run branching.assign()",
                """
        flow when consistent == unknown then
          single_time IntVar q = domains.select(VariableOrder.FIRST_FAIL); single_time Integer least = q.getLB();
          space constraints <- q.eq(least) end; space constraints <- q.ne(least) end
        end end""");
    for (String queue : QUEUES) {
      assertEquals("723 270 92 -", counts(run(Spacetime.example("queens"), 8, queue)), queue);
      assertEquals("723 270 92 -", counts(run(posting, 8, queue)), queue);
      assertEquals(17, run(Spacetime.example("golomb"), 6, queue).result().get("objective"), queue);
    }
  }

  @Test
  void bestFirstFindsTheOptimum() {
    String text =
        Spacetime.example("golomb")
            .replaceFirst(
                "(par run .* end)",
                "single_space BestFirst queue = new BestFirst(length); universe with queue in $1 end");
    assertEquals(25, run(text, 7, "dfs").result().get("objective"));
  }

  @Test
  void restartsReturnToTheRootOfTheStore() {
    String text =
        Spacetime.example("queens")
            .replace(
                "public proc solve =",
                "public proc all = module IDS rounds = new IDS(); run rounds.search(solve) end proc solve =");
    Answer answer = run(text, 4, "dfs");
    assertEquals(
        Map.of("q[0]", 2, "q[1]", 4, "q[2]", 1, "q[3]", 3), answer.result().get("solution"));
    assertEquals(
        51,
        Spacetime.file(Spacetime.example("knapsack"))
            .run(Map.of(), Map.of())
            .result()
            .get("objective"));
  }

  @Test
  void aValueInsideBoundsCanBeExcluded() {
    String text =
        Spacetime.example("queens").replace("n, false)", "n, true)").replace(".MIN)", ".MEDIAN)");
    String without =
        text.replace("par run solver", "write domains.exclude(middle, 4); par run solver")
            .replace(
                "public proc",
                "single_space IntVar middle = domains.variable(\"q[0]\"); public proc");
    assertEquals(40L, run(text, 7, "dfs").result().get("solutions"));
    QUEUES.forEach(
        queue -> assertEquals(34L, run(without, 7, queue).result().get("solutions"), queue));
  }

  @Test
  void theLibrarysCountersAgreeWithTheRun() {
    String text =
        Spacetime.example("queens")
            .replaceFirst(
                "(par run .*) end",
                """
        module Statistics all = new Statistics(consistent); module Node a = new Node();
        module FailNode b = new FailNode(consistent); module SolutionNode c = new SolutionNode(consistent); single_space QueueLR queue;
        universe with queue in $1 <> run all.count() <> run a.count() <> run b.count() <> run c.count() end end;
        run all.print(); System.out.printf("%s %s %s", a.value, b.value, c.value)""");
    assertEquals(
        "723 nodes, 270 failures, 92 solutions 723 270 92",
        Spacetime.printed(Spacetime.file(text).program(Map.of()), Map.of()));
  }

  @Test
  void aStorePropagatesChocosAutomata() {
    VarStore store = new VarStore();
    IntVar[] word = store.model().intVarArray(3, 0, 1);
    store.model().regular(word, new FiniteAutomaton("0*1*")).post();
    store.assign(word[0], 1);
    assertEquals(Truth.TRUE, store.propagate().truth());
  }

  @Test
  void aProblemWithoutSolutionIsUnsatisfiable() {
    assertEquals(Status.UNSATISFIABLE, run(Spacetime.example("queens"), 3, "dfs").status());
  }

  @Test
  void aReportGetsTheTree() {
    Control control = new Control(RunListener.SILENT, true);
    Spacetime.run(
        Spacetime.file(Spacetime.example("golomb")).program(Map.of("n", "5")), Map.of(), control);
    JsonObject tree = new Gson().toJsonTree(control.views().get("tree")).getAsJsonObject();
    assertEquals("a[1] = 1", tree.getAsJsonArray("labels").get(1).getAsString());
    assertEquals("a[1] != 1", tree.getAsJsonArray("labels").get(2).getAsString());
    assertTrue(tree.getAsJsonArray("details").get(1).getAsString().contains("a[1] = 1"));
    assertTrue(tree.get("objectives").toString().endsWith(",11]]"));
    assertEquals(
        Set.of(1, 2, 3),
        tree.getAsJsonArray("fates").asList().stream()
            .map(JsonElement::getAsInt)
            .collect(Collectors.toSet()));
  }

  @Test
  void aStoppedSearchKeepsItsCountsASolutionAndItsTree() {
    AtomicReference<Control> control = new AtomicReference<>();
    RunListener stopping =
        new RunListener() {
          @Override
          public void solution(Map<String, Object> solution) {
            control.get().stop(Stop.CANCELLED);
          }
        };
    control.set(new Control(stopping, true));
    Outcome outcome =
        Spacetime.run(
            Spacetime.file(Spacetime.example("queens")).program(Map.of("n", "14")),
            Map.of(),
            control.get());
    assertEquals(Status.CANCELLED, outcome.status());
    assertEquals(1L, outcome.answer().result().get("solutions"));
    assertEquals(14, ((Map<?, ?>) outcome.answer().result().get("solution")).size());
    JsonObject tree = new Gson().toJsonTree(control.get().views().get("tree")).getAsJsonObject();
    assertEquals(
        outcome.answer().statistics().get("nodes"), (long) tree.getAsJsonArray("visits").size());
  }
}
