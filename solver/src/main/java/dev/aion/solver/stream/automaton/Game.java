package dev.aion.solver.stream.automaton;

import dev.aion.solver.Cancellation;
import dev.aion.solver.collect.Groups;
import dev.aion.solver.collect.IntList;
import dev.aion.solver.collect.TupleTable;
import dev.aion.solver.stream.model.Interval;
import dev.aion.solver.stream.model.Variable;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The game on a model's solutions. At each instant the opponent picks the inputs, and then the
 * controller, having seen them, picks the rest. The controller wins if the play is a solution.
 */
public final class Game {
  /** Who wins, and how. */
  public sealed interface Verdict {}

  /** In each of its states, the machine has exactly one edge for each value of the inputs. */
  public record Controller(Automaton machine) implements Verdict {}

  /** After these first inputs the opponent can win, whatever the controller does. */
  public record Refutation(Map<String, Long> opening) implements Verdict {}

  private final Automaton automaton;
  private final Cancellation cancellation;
  private final int[] inputs;
  private final TupleTable inputValues;
  private final int[] sources;
  private final Groups incoming;

  /** A turn is a state and a value of the inputs; its edges are the controller's replies. */
  private final int[] turnOf;

  private final IntList replyCounts = new IntList();

  /** For each state, how many values of the inputs have no winning reply yet. */
  private final long[] unanswered;

  private final BitSet answered = new BitSet();
  private final BitSet chosen = new BitSet();

  private Game(Automaton automaton, Cancellation cancellation) {
    this.automaton = automaton;
    this.cancellation = cancellation;
    Letters letters = automaton.letters();
    inputs =
        IntStream.range(0, letters.variables().size())
            .filter(at -> letters.variables().get(at).role() == Variable.Role.INPUT)
            .filter(at -> !letters.isFree(at))
            .toArray();
    inputValues =
        new TupleTable(
            Arrays.stream(inputs).mapToLong(at -> alphabet(at).low()).toArray(),
            Arrays.stream(inputs).mapToLong(at -> alphabet(at).high()).toArray());
    sources = automaton.sources();
    incoming = automaton.incoming();
    turnOf = new int[sources.length];
    unanswered = new long[automaton.stateCount()];
  }

  /** Solves the game on a minimal automaton that has states. */
  public static Verdict solve(Automaton automaton, Cancellation cancellation) {
    Game game = new Game(automaton, cancellation);
    game.attract(game.safeStates(game.groupTurns()));
    if (game.unanswered[0] > 0) {
      return new Refutation(game.opening());
    }
    Automaton strategy = automaton.restricted(game.chosen, cancellation);
    return new Controller(Minimiser.minimise(strategy, cancellation));
  }

  private Interval alphabet(int variable) {
    return automaton.letters().variables().get(variable).alphabet();
  }

  private int inputValue(int edge) {
    long[] values = new long[inputs.length];
    Arrays.setAll(values, at -> automaton.letters().value(automaton.letter[edge], inputs[at]));
    return inputValues.intern(values);
  }

  /** Returns the states that have a reply to every value of the inputs. */
  private BitSet groupTurns() {
    BigInteger product = BigInteger.ONE;
    for (int input : inputs) {
      product = product.multiply(BigInteger.valueOf(alphabet(input).size()));
    }
    long valueCount = product.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    Arrays.fill(unanswered, valueCount);
    BitSet complete = new BitSet();
    IntList latestTurn = new IntList();
    for (int state = 0; state < unanswered.length; state++) {
      int firstTurn = replyCounts.size();
      for (int edge = automaton.first[state]; edge < automaton.first[state + 1]; edge++) {
        cancellation.poll();
        int value = inputValue(edge);
        if (value == latestTurn.size()) {
          latestTurn.add(-1);
        }
        if (latestTurn.get(value) < firstTurn) {
          latestTurn.set(value, replyCounts.size());
          replyCounts.add(0);
        }
        turnOf[edge] = latestTurn.get(value);
        replyCounts.set(turnOf[edge], replyCounts.get(turnOf[edge]) + 1);
      }
      complete.set(state, replyCounts.size() - firstTurn == valueCount);
    }
    return complete;
  }

  /** The accepting states in which the controller can keep the play going for ever. */
  private BitSet safeStates(BitSet complete) {
    BitSet safe = complete;
    safe.and(automaton.accepting);
    IntList lost = new IntList();
    IntStream.range(0, unanswered.length).filter(state -> !safe.get(state)).forEach(lost::add);
    while (!lost.isEmpty()) {
      cancellation.poll();
      int state = lost.removeLast();
      for (int at = incoming.start(state); at < incoming.start(state + 1); at++) {
        int edge = incoming.member(at);
        int left = replyCounts.get(turnOf[edge]) - 1;
        replyCounts.set(turnOf[edge], left);
        if (left == 0 && safe.get(sources[edge])) {
          safe.clear(sources[edge]);
          lost.add(sources[edge]);
        }
      }
    }
    return safe;
  }

  /** Works outwards from the safe states, so each reply brings the goals as near as it can. */
  private void attract(BitSet safe) {
    IntList won = new IntList();
    safe.stream().forEach(won::add);
    for (int edge = 0; edge < sources.length; edge++) {
      if (safe.get(automaton.target[edge]) && reply(edge) && !safe.get(sources[edge])) {
        won.add(sources[edge]);
      }
    }
    for (int next = safe.cardinality(); next < won.size(); next++) {
      cancellation.poll();
      int state = won.get(next);
      for (int at = incoming.start(state); at < incoming.start(state + 1); at++) {
        if (reply(incoming.member(at))) {
          won.add(sources[incoming.member(at)]);
        }
      }
    }
  }

  /** Takes the edge as its turn's reply, if that has none; true if that wins its state. */
  private boolean reply(int edge) {
    if (answered.get(turnOf[edge])) {
      return false;
    }
    answered.set(turnOf[edge]);
    chosen.set(edge);
    return --unanswered[sources[edge]] == 0;
  }

  /** The least value of the inputs that has no winning reply at the start. */
  private Map<String, Long> opening() {
    BitSet met = new BitSet();
    chosen.get(0, automaton.first[1]).stream().forEach(edge -> met.set(inputValue(edge)));
    long[] values = Arrays.stream(inputs).mapToLong(at -> alphabet(at).low()).toArray();
    while (met.get(inputValues.intern(values))) {
      for (int at = values.length - 1; ++values[at] > alphabet(inputs[at]).high(); at--) {
        values[at] = alphabet(inputs[at]).low();
      }
    }
    Map<String, Long> opening = new LinkedHashMap<>();
    for (int at = 0; at < inputs.length; at++) {
      opening.put(automaton.letters().variables().get(inputs[at]).name(), values[at]);
    }
    return opening;
  }
}
