package dev.aion.solver.stream.export;

import dev.aion.solver.stream.StreamResult;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Game;
import dev.aion.solver.stream.automaton.Letters;
import dev.aion.solver.stream.model.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The data of the report page's automaton, simulator and timeline. Values go as text, being long.
 */
public final class AutomatonView {
  private static final int MOST_EDGES = 60_000;
  private static final int MOST_VALUES = 500_000;
  private static final int DRAWN_STATES = 60;
  private static final int DRAWN_ARROWS = 160;

  /** All the edges between two states, as one. */
  public record Arrow(int from, int to, List<String> label) {}

  /** Places the states and arrows of a small automaton, as the page's {@code Drawing}. */
  @FunctionalInterface
  public interface Drawer {
    Map<String, Object> draw(int stateCount, List<Arrow> arrows);
  }

  private AutomatonView() {}

  /** What there is to show of a result; of a large automaton, the states nearest the start. */
  public static Map<String, Object> of(StreamResult result, Drawer drawer) {
    Map<String, Object> view = new LinkedHashMap<>();
    result
        .witness()
        .ifPresent(
            witness -> {
              Letters letters = witness.letters();
              int room = MOST_VALUES / (letters.variables().size() + 1);
              view.put("variables", letters.variables().stream().map(Variable::name).toList());
              view.put(
                  "inputs",
                  letters.variables().stream()
                      .map(each -> each.role() == Variable.Role.INPUT)
                      .toList());
              if (result.game().orElse(null) instanceof Game.Controller found) {
                view.put("controller", part(found.machine(), Math.min(room, MOST_EDGES), drawer));
              }
              view.put("legend", new EdgeLabels(letters).legend());
              List<List<String>> rows =
                  IntStream.range(0, Math.min(room, witness.length()))
                      .mapToObj(time -> values(letters, witness.letter(time)))
                      .toList();
              view.put(
                  "witness",
                  Map.of("rows", rows, "stem", witness.stemLength(), "length", witness.length()));
              result
                  .automaton()
                  .ifPresent(
                      automaton ->
                          view.put(
                              "automaton", part(automaton, Math.min(room, MOST_EDGES), drawer)));
            });
    return view;
  }

  private static List<String> values(Letters letters, int letter) {
    return IntStream.range(0, letters.variables().size())
        .mapToObj(at -> letters.isFree(at) ? "any" : Long.toString(letters.value(letter, at)))
        .toList();
  }

  private static Map<String, Object> part(Automaton automaton, int room, Drawer drawer) {
    EdgeLabels labels = new EdgeLabels(automaton.letters());
    int[] towardsGoal = automaton.towardsAccepting();
    Map<Integer, Integer> numbers = new LinkedHashMap<>();
    List<Map<String, Object>> states = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    for (int state = 0;
        state < automaton.stateCount() && automaton.firstEdge(state + 1) <= room;
        state++) {
      int first = automaton.firstEdge(state);
      int[] letters = new int[automaton.firstEdge(state + 1) - first];
      int[] targets = new int[letters.length];
      Map<Integer, List<Integer>> byTarget = new TreeMap<>();
      for (int at = 0; at < letters.length; at++) {
        letters[at] =
            numbers.computeIfAbsent(automaton.letter(first + at), unused -> numbers.size());
        targets[at] = automaton.target(first + at);
        byTarget
            .computeIfAbsent(targets[at], unused -> new ArrayList<>())
            .add(automaton.letter(first + at));
      }
      for (Map.Entry<Integer, List<Integer>> parallel : byTarget.entrySet()) {
        arrows.add(new Arrow(state, parallel.getKey(), labels.of(parallel.getValue())));
      }
      int onwards = automaton.isAccepting(state) ? -1 : towardsGoal[state] - first;
      states.add(
          Map.of(
              "accepting",
              automaton.isAccepting(state),
              "letters",
              letters,
              "targets",
              targets,
              "towardsGoal",
              onwards));
    }
    Map<String, Object> part = new LinkedHashMap<>();
    part.put("stateCount", automaton.stateCount());
    part.put(
        "letters",
        numbers.keySet().stream().map(letter -> values(automaton.letters(), letter)).toList());
    part.put("states", states);
    part.put("arrows", arrows);
    if (states.size() == automaton.stateCount()
        && states.size() <= DRAWN_STATES
        && arrows.size() <= DRAWN_ARROWS) {
      part.put("drawing", drawer.draw(states.size(), arrows));
    }
    return part;
  }
}
