package dev.aion.solver.stream;

import dev.aion.solver.Status;
import dev.aion.solver.stream.automaton.Automaton;
import dev.aion.solver.stream.automaton.Game;
import dev.aion.solver.stream.automaton.Lasso;
import dev.aion.solver.stream.model.Conflict;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * What is known of a model's solutions. A part is empty if it does not apply, or if the run was
 * stopped before it was found.
 *
 * @param automaton the minimal deterministic automaton of all solutions; it has no states if there
 *     are none
 * @param witness a shortest solution, or any solution as long as there is no automaton
 * @param prefixes how many prefixes of length 1, 2, ... extend to a solution
 * @param game for a model with inputs that has solutions, whether a controller exists
 * @param conflict for a model without solutions, the statements to blame
 */
public record StreamResult(
    Status status,
    Optional<Automaton> automaton,
    Optional<Lasso> witness,
    List<BigInteger> prefixes,
    Optional<Game.Verdict> game,
    Optional<Conflict> conflict,
    Statistics statistics) {

  /**
   * The work done. States and edges are counted before pruning and minimising.
   *
   * @param conflictSeconds the time spent on finding a conflict, after {@code solveSeconds}
   */
  public record Statistics(
      double solveSeconds, double conflictSeconds, int exploredStates, int exploredEdges) {}

  /** Copies the list. */
  public StreamResult {
    prefixes = List.copyOf(prefixes);
  }
}
