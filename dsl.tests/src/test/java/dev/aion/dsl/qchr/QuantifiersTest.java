package dev.aion.dsl.qchr;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.aion.dsl.Program;
import dev.aion.solver.Status;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quantifiers, with the Java state, the table and the strategies that go with them. */
class QuantifiersTest {
  private static final String COUNTER =
      """
      :- chr_constraint each/0, below/1.
      java {
        import java.util.List;
        state int count;
        state boolean[] used = new boolean[4];
        public void add(int amount) { count += amount; }
        public boolean use(int at) { return used[at] ^= true; }
        public int total() { return count; }
        public String name(boolean first) { return List.of("a}", "b").get(first ? 0 : 1); }
      }
      each <forall>[I, 1, 3] add(I), use(0), write(total).
      below(N) <exists>[_I, 1, 1] total < N.
      """;

  @Test
  void whatHappensInsideIsLocalButRemovedHeadsStayRemoved() {
    Run run =
        Run.of(
            """
        :- chr_constraint go/1, kept/0, inner/1, victim/0.
        kept \\ go(X) <\u2203>[I, 1, 3] I > 1, X = I, inner(I).
        inner(_) \\ victim <=> true.
        kept \\ _ <\u2200>[I, 1, 0] inner(I), fail.
        ?- victim, kept, go(V).
        """);
    assertEquals(List.of("kept", "victim"), run.result("store"));
    assertEquals(Map.of(), run.result("bindings"));
  }

  @Test
  void stateIsRestoredAfterEachValueAndEachFailedBranch() {
    String goal =
        "each, (add(5), fail ; \\+ \\+ add(7)), (add(1), fail -> true ; add(2)), write(total-name(true))";
    assertEquals("1232-a}", Run.of(COUNTER, "goal", goal).output());
  }

  @Test
  void anExceptionInJavaNamesItsLine() {
    assertTrue(
        Run.of(COUNTER, "goal", "use(9)")
            .error()
            .startsWith("7 qchr.exception Java threw java.lang.ArrayIndexOutOfBounds"));
  }

  @Test
  void checkingRunsNoJava() {
    String text =
        "java { static { if (true) throw new IllegalStateException(\"ran\"); } }\n?- true.";
    assertEquals(List.of(), Run.fixture(text).diagnostics());
    assertEquals(
        "1 qchr.exception Java threw java.lang.IllegalStateException: ran", Run.of(text).error());
  }

  @Test
  void theTableKnowsTheStateAndRepeatsOutput() {
    Run run =
        Run.of(
            COUNTER + ":- tabling.",
            "goal",
            "each, each, below(1), below(1), add(1), \\+ below(1)");
    assertEquals("123123", run.output());
    assertEquals(Status.SOLVED, run.status());
    assertEquals(1, run.statistic("tableHits"));
  }

  @Test
  void theTableKnowsTheStoreAndTheAliases() {
    String text =
        """
        :- chr_constraint ask/2, test/0, poison/0, watch/1.
        ask(X, Y) <exists>[_I, 1, 1] X \\== Y, test.
        poison, test <=> fail.
        watch(X) ==> var(X) | true.
        """;
    Run run =
        Run.of(
            text,
            "table",
            "true",
            "goal",
            "ask(A, B), ask(B, A), \\+ ask(A, A), watch(A), ask(A, B), poison, \\+ ask(A, B)");
    assertEquals(Status.SOLVED, run.status());
    assertEquals(0, run.statistic("tableHits"));
  }

  @Test
  void theTableKnowsWhatHasPropagated() {
    // Both stores hold k and then w(_), but the rule has fired in only the first.
    String text =
        """
        :- chr_constraint w/1, k/0, ask/1, armed/0, boom/0.
        w(_), k ==> isOn | boom.
        armed \\ boom <=> fail.
        boom <=> true.
        ask(X) <exists>[_I, 1, 1] on(true), armed, X = 1.
        java {
          state boolean flag;
          public void on(boolean value) { flag = value; }
          public boolean isOn() { return flag; }
        }
        """;
    String goal = "\\+ \\+ (k, on(true), w(A), on(false), ask(A)), k, w(B), \\+ ask(B)";
    Run run = Run.of(text, "table", "true", "goal", goal);
    assertEquals(Status.SOLVED, run.status());
    assertEquals(2, run.statistic("quantifiers"));
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void aStrategyHasOnlyTheMovesThatTheirConditionsAllow(String interpreted) {
    String text =
        """
        :- chr_constraint go/1.
        r @ go(Cs) <forall>[C, Cs | C \\== b] <exists>[N, 1, 3 | N > 1] atom_length(C, N).
        ?- go([aa, b, ccc]).
        """;
    assertEquals(
        """
        The goal succeeds.
        A winning strategy:
          r: forall C = aa
            r: exists N = 2
          r: forall C = ccc
            r: exists N = 3
        """,
        Run.of(text, "interpret", interpreted, "table", "true").outcome().answer().text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "nb_getval(k, 1) ¦ nb_setval(k, 1) ¦ nb_setval(k, 2)",
        "b_getval(k, 1) ¦ b_setval(k, 1) ¦ b_setval(k, 2)",
        "fact ¦ assertz(fact) ¦ retract(fact)"
      })
  void whatTheKeyLeavesOutIsNotTabled(String read, String before, String between) {
    String text =
        ":- tabling. :- dynamic fact/0. :- chr_constraint ask/0. ask <exists>[_I, 1, 1] "
            + read
            + ".";
    assertEquals(
        Status.SOLVED, Run.of(text, "goal", before + ", ask, " + between + ", \\+ ask").status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "c(1) \\ test <=> true. test <=> fail ¦ '' ¦ 1",
        "c(X) \\ test <=> X > 1 | true. test <=> fail ¦ '' ¦ 1",
        "c(X) \\ test <=> X = 2 ¦ \\+ ¦ 0",
        "test <=> once(find_chr_constraint(c(X))), X = 2 ¦ \\+ ¦ 0"
      })
  void theOrderOfTheStoreIsInTheKeyOnlyIfItCanMatter(String rules, String second, int hits) {
    String text =
        ":- tabling. :- chr_constraint c(+int), ask/0, test/0. ask <exists>[_I, 1, 1] test. "
            + rules
            + ".";
    Run run = Run.of(text, "goal", "\\+ \\+ (c(1), c(2), ask), c(2), c(1), " + second + " ask");
    assertEquals(Status.SOLVED, run.status());
    assertEquals(hits, run.statistic("tableHits"));
  }

  @Test
  void ticTacToeIsADrawAndItsPositionsAreShared() throws IOException {
    String text = Run.example("tic-tac-toe.qchr");
    Run plain = Run.of(text, "goal", "play(lose)");
    Run tabled = Run.of(text, "goal", "play(lose)", "table", "true");
    assertEquals(Status.UNSATISFIABLE, plain.status());
    assertEquals(Status.UNSATISFIABLE, tabled.status());
    assertTrue(tabled.statistic("quantifiers") * 2 < plain.statistic("quantifiers"));
    assertEquals(Status.SOLVED, Run.of(text, "goal", "play(win)").status());
  }

  @ParameterizedTest
  @CsvSource({"connect-four.qchr,cols,5,rows,4", "nim.qchr,heap,34,heap,34"})
  void threadsChangeNeitherTheStrategyNorTheCounts(
      String example, String one, String value, String other, String second) throws IOException {
    Map<String, String> parameters = new HashMap<>(Map.of(one, value));
    parameters.put(other, second);
    Program game = Run.fixture(Run.example(example)).program(parameters);
    Run alone = Run.of(game, Duration.ofSeconds(60));
    Run together = Run.of(game, Duration.ofSeconds(60), "threads", "2");
    assertEquals(alone.result("strategy"), together.result("strategy"));
    for (String count : List.of("failures", "failedQuantifiers", "quantifiers", "firings")) {
      assertEquals(alone.statistic(count), together.statistic(count), count);
    }
  }

  @Test
  void aRefutationAnswersEveryMove() throws IOException {
    Program nim = Run.fixture(Run.example("nim.qchr")).program(Map.of("heap", "3"));
    assertEquals(
        """
        The goal fails.
        The refutation:
          i_take: exists Taken = 1
            you_take: forall Taken = 2
              i_take: exists Taken has no value
          i_take: exists Taken = 2
            you_take: forall Taken = 1
              i_take: exists Taken has no value
        """,
        Run.of(nim, Duration.ofSeconds(60)).outcome().answer().text());
  }

  @ParameterizedTest
  @CsvSource({"12,false", "13,false", "12,true", "13,true"})
  void aWholeStrategyWinsWhenPlayedAndACapCutsIt(int heap, String tabled) throws IOException {
    Program nim = Run.fixture(Run.example("nim.qchr")).program(Map.of("heap", "" + heap));
    Function<String, JsonObject> strategy =
        size ->
            new Gson()
                .toJsonTree(
                    Run.of(nim, Duration.ofSeconds(60), "table", tabled, "strategy", size)
                        .result("strategy"))
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
    assertEquals(heap != 13, moverWins(strategy.apply("10000"), heap - 1, heap));
    String cut = strategy.apply("7").toString();
    assertTrue(cut.contains("\"complete\":false"));
    assertTrue(cut.split("\"value\"").length - 1 <= 7, cut);
  }

  /** Replays Nim: a winner gives one legal move, and a loser is refuted on all of theirs. */
  private static boolean moverWins(JsonObject node, int most, int left) {
    assertTrue(node.get("complete").getAsBoolean());
    List<JsonElement> moves = node.getAsJsonArray("moves").asList();
    boolean wins = false;
    for (JsonElement move : moves) {
      int taken = move.getAsJsonObject().get("value").getAsInt();
      assertTrue(taken >= 1 && taken <= Math.min(most, left));
      wins |=
          !moverWins(
              move.getAsJsonObject().getAsJsonArray("replies").get(0).getAsJsonObject(),
              2 * taken,
              left - taken);
    }
    assertEquals(wins ? 1 : Math.min(most, left), moves.size());
    return wins;
  }
}
