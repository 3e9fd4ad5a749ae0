package dev.aion.dsl.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.dsl.Fixture;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Status;
import dev.aion.solver.stream.StreamResult;
import dev.aion.solver.stream.analysis.StepCompiler;
import dev.aion.solver.stream.analysis.StepSystem;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Game;
import dev.aion.solver.stream.automaton.Lasso;
import dev.aion.solver.stream.automaton.Minimiser;
import dev.aion.solver.stream.automaton.Pruning;
import dev.aion.solver.stream.automaton.Subsets;
import dev.aion.solver.stream.model.Conflict;
import dev.aion.solver.stream.model.Model;
import dev.aion.solver.stream.model.NormalForm;
import dev.aion.solver.stream.model.Variable;
import dev.aion.solver.stream.runtime.Explorer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** From text to answer, against the definitions evaluated on ultimately periodic streams. */
class RandomModelsTest {
  private static final int EXHAUSTIVE_LENGTH = 3;

  /** A solved model, with its automaton written out. */
  private record Solved(
      RandomModel model,
      StreamResult result,
      Automaton automaton,
      List<Map<Map<String, Long>, Integer>> edges) {
    static Solved of(Random random, boolean game) {
      RandomModel model = new RandomModel(random, game);
      StreamResult result = Streams.solve(model.text());
      Automaton automaton = result.automaton().orElseThrow();
      return new Solved(model, result, automaton, Streams.edges(automaton));
    }

    boolean accepts(Word word) {
      Integer state = edges.isEmpty() ? null : 0;
      for (int time = 0;
          state != null && time <= word.letters().size() * (edges.size() + 1);
          time++) {
        state = edges.get(state).get(word.at(time));
      }
      return state != null && automaton.isAccepting(state);
    }

    List<Map<String, Long>> alphabet() {
      List<Map<String, Long>> letters = List.of(Map.of());
      for (Variable variable : automaton.letters().variables()) {
        letters = Streams.varied(letters, variable);
      }
      return letters;
    }

    List<Word> shortWords() {
      List<Word> words = new ArrayList<>();
      List<List<Map<String, Long>>> strings = List.of(List.of());
      for (int length = 1; length <= EXHAUSTIVE_LENGTH; length++) {
        strings =
            strings.stream()
                .flatMap(
                    s ->
                        alphabet().stream()
                            .map(a -> Stream.concat(s.stream(), Stream.of(a)).toList()))
                .toList();
        for (int stem = 0; stem < length; stem++) {
          int cut = stem;
          strings.forEach(string -> words.add(new Word(string, cut)));
        }
      }
      return words;
    }

    /** Follows the automaton, but now and then strays from it. */
    Word walk(Random random) {
      List<Map<String, Long>> letters = new ArrayList<>();
      Integer state = edges.isEmpty() ? null : 0;
      for (int left = 4 + random.nextInt(8); left > 0; left--) {
        List<Map<String, Long>> choices =
            state == null || random.nextInt(12) == 0
                ? alphabet()
                : List.copyOf(edges.get(state).keySet());
        letters.add(choices.get(random.nextInt(choices.size())));
        state = state == null ? null : edges.get(state).get(letters.get(letters.size() - 1));
      }
      return new Word(letters, letters.size() - 1 - random.nextInt(3));
    }

    /** Two states differ if some string is possible from one only, or some cycle accepts in one. */
    boolean differ(int one, int other) {
      Set<List<Integer>> pairs = new HashSet<>(Set.of(List.of(one, other)));
      for (Deque<List<Integer>> open = new ArrayDeque<>(pairs); !open.isEmpty(); ) {
        List<Integer> pair = open.pop();
        if (!edges.get(pair.get(0)).keySet().equals(edges.get(pair.get(1)).keySet())) {
          return true;
        }
        successors(pair).filter(pairs::add).forEach(open::add);
      }
      pairs.removeIf(
          pair -> automaton.isAccepting(pair.get(0)) == automaton.isAccepting(pair.get(1)));
      boolean shrinking = true;
      while (shrinking) {
        shrinking =
            pairs.retainAll(
                pairs.stream().filter(p -> successors(p).anyMatch(pairs::contains)).toList());
      }
      return !pairs.isEmpty();
    }

    private Stream<List<Integer>> successors(List<Integer> pair) {
      return edges.get(pair.get(0)).entrySet().stream()
          .map(edge -> List.of(edge.getValue(), edges.get(pair.get(1)).get(edge.getKey())));
    }

    long paths(int state, int length) {
      return length == 0
          ? 1
          : edges.get(state).values().stream().mapToLong(to -> paths(to, length - 1)).sum();
    }

    /** The textbook fixpoint for Büchi games. */
    boolean controllerWins() {
      Set<Integer> outer = IntStream.range(0, edges.size()).boxed().collect(Collectors.toSet());
      while (true) {
        Set<Integer> inner = new HashSet<>();
        for (int size = -1; size < inner.size(); ) {
          size = inner.size();
          for (int state = 0; state < edges.size(); state++) {
            if (forces(state, inner) || automaton.isAccepting(state) && forces(state, outer)) {
              inner.add(state);
            }
          }
        }
        if (inner.equals(outer)) {
          return inner.contains(0);
        }
        outer = inner;
      }
    }

    private boolean forces(int state, Set<Integer> goal) {
      return LongStream.of(0, 1)
          .allMatch(
              x ->
                  edges.get(state).entrySet().stream()
                      .anyMatch(e -> e.getKey().get("x") == x && goal.contains(e.getValue())));
    }
  }

  @Property(seed = "11", tries = 1200)
  void theAutomatonAcceptsExactlyTheSolutions(@ForAll Random random) {
    Solved solved = Solved.of(random, false);
    List<Word> words = solved.shortWords();
    IntStream.range(0, 60).forEach(unused -> words.add(solved.walk(random)));
    int shortest = solved.result.witness().map(Lasso::length).orElse(Integer.MAX_VALUE);
    for (Word word : words) {
      boolean holds = solved.model.holds(word);
      assertEquals(holds, solved.accepts(word), () -> solved.model.text() + "\n" + word);
      assertFalse(
          holds && word.letters().size() < Math.min(shortest, EXHAUSTIVE_LENGTH + 1),
          () -> solved.model.text() + "\nhas the shorter solution " + word);
    }
    assertEquals(solved.result.status() == Status.SOLVED, solved.result.witness().isPresent());
    solved
        .result
        .witness()
        .ifPresent(witness -> assertTrue(solved.model.holds(Word.of(witness)), solved.model::text));
  }

  @Property(seed = "17", tries = 600)
  void aDiagramGivesTheMovesThatPropagationGives(@ForAll Random random) {
    String text = new RandomModel(random, false).text();
    StepSystem system = StepCompiler.compile(Streams.model(text), Cancellation.NEVER);
    assertEquals(Streams.explored(system, Long.MAX_VALUE), Streams.explored(system, 0), text);
  }

  @Property(seed = "12", tries = 400)
  void theAutomatonIsPrunedAndMinimalAndItsPathsAreCounted(@ForAll Random random) {
    Solved solved = Solved.of(random, false);
    int states = solved.edges.size();
    Set<Integer> live = new HashSet<>();
    for (int round = 0; round < states; round++) {
      for (int state = 0; state < states; state++) {
        Collection<Integer> targets = solved.edges.get(state).values();
        if (solved.automaton.isAccepting(state) && !targets.isEmpty()
            || !Collections.disjoint(targets, live)) {
          live.add(state);
        }
      }
    }
    assertEquals(states, live.size(), solved.model::text);
    for (int one = 0; one < Math.min(states, 60); one++) {
      for (int other = 0; other < one; other++) {
        assertTrue(solved.differ(one, other), solved.model::text);
      }
    }
    for (int length = 1; length <= 4; length++) {
      assertEquals(
          states == 0 ? 0 : solved.paths(0, length),
          solved.result.prefixes().get(length - 1).longValueExact());
    }
  }

  @Property(seed = "13", tries = 400)
  void theNormalFormIsPrimitiveAndHasTheSameSolutions(@ForAll Random random) {
    RandomModel model = new RandomModel(random, false);
    String normal = Fixture.stream(model.text()).shown("normal").text();
    String both = model.text() + "\n\n" + normal;
    Model parsed = Streams.model(normal);
    parsed
        .constraints()
        .forEach(each -> assertEquals(Optional.empty(), NormalForm.obstacle(each), both));
    Automaton expected = Streams.solve(model.text()).automaton().orElseThrow();
    Automaton actual = Streams.solve(parsed).automaton().orElseThrow();
    assertEquals(Streams.edges(expected), Streams.edges(actual), both);
    IntStream.range(0, actual.stateCount())
        .forEach(
            state -> assertEquals(expected.isAccepting(state), actual.isAccepting(state), both));
  }

  @Property(seed = "14", tries = 400)
  void aConflictHasNoSolutionAndNeedsAllItsStatements(@ForAll Random random) {
    Solved solved = Solved.of(random, false);
    assertEquals(
        solved.result.status() == Status.UNSATISFIABLE, solved.result.conflict().isPresent());
    if (solved.result.conflict().isPresent()) {
      Conflict conflict = solved.result.conflict().get();
      var named =
          conflict.statements().stream()
              .map(at -> solved.model.statements.get(at.line() - 2))
              .toList();
      assertTrue(conflict.minimal());
      assertEquals(Status.UNSATISFIABLE, Streams.solve(solved.model.text(named)).status());
      for (RandomModel.Statement left : named) {
        String rest = solved.model.text(named.stream().filter(each -> each != left).toList());
        assertEquals(Status.SOLVED, Streams.solve(rest).status(), solved.model::text);
      }
    }
  }

  @Property(seed = "15", tries = 800)
  void aControllerExistsWhenTheGameIsWonAndItsPlaysAreSolutions(@ForAll Random random) {
    Solved solved = Solved.of(random, true);
    Game.Verdict verdict = solved.result.game().orElse(null);
    assertEquals(solved.controllerWins(), verdict instanceof Game.Controller, solved.model::text);
    for (int play = 0; play < 20 && verdict instanceof Game.Controller controller; play++) {
      var machine = Streams.edges(controller.machine());
      long[] inputs = random.longs(1 + random.nextInt(6), 0, 2).toArray();
      int stem = random.nextInt(inputs.length);
      List<List<Integer>> seen = new ArrayList<>();
      List<Map<String, Long>> letters = new ArrayList<>();
      List<Integer> now = List.of(0, 0);
      while (!seen.contains(now)) {
        seen.add(now);
        int position = now.get(1);
        var move =
            machine.get(now.get(0)).entrySet().stream()
                .filter(edge -> edge.getKey().get("x") == inputs[position])
                .findFirst()
                .orElseThrow();
        letters.add(move.getKey());
        now = List.of(move.getValue(), position + 1 < inputs.length ? position + 1 : stem);
      }
      assertTrue(solved.model.holds(new Word(letters, seen.indexOf(now))), solved.model::text);
    }
  }

  @Property(seed = "16", tries = 300)
  void lookingAheadLosesNoSolution(@ForAll Random random) {
    String text = new RandomModel(random, false).text();
    StepSystem system = StepCompiler.compile(Streams.model(text), Cancellation.NEVER);
    Function<StepSystem, Object> solutions =
        each -> {
          Automaton pruned =
              Pruning.prune(
                  Explorer.explore(each, Cancellation.NEVER, (s, e) -> {}), Cancellation.NEVER);
          return pruned.stateCount() == 0
              ? List.of()
              : Streams.edges(
                  Minimiser.minimise(
                      Subsets.determinise(pruned, Cancellation.NEVER), Cancellation.NEVER));
        };
    assertEquals(solutions.apply(system), solutions.apply(system.lookingAhead()), text);
  }

  @Property(seed = "17", tries = 200)
  void formattingIsIdempotentAndKeepsEveryTokenAndComment(@ForAll Random random) {
    List<String> gaps = List.of(" ", " ", " ", "   ", "\n", "\n\n\n", " /* c */ ", " // c\n", "\t");
    String text =
        Pattern.compile(" ")
            .matcher(new RandomModel(random, false).text())
            .replaceAll(space -> gaps.get(random.nextInt(gaps.size())));
    Fixture once = Fixture.stream(text).formatted();
    assertEquals(once.text(), once.formatted().text());
    assertEquals(text.replaceAll("\\s", ""), once.text().replaceAll("\\s", ""));
    assertEquals(Streams.solutions(text), Streams.solutions(once.text()));
  }
}
