package dev.aion.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Entrants that take turns at one piece of work, and must all give the same answer. */
final class Race {

  /** Beyond this, a cold run is nearly all warm, and no warm figure is taken. */
  private static final double LONGEST_WARMED_SECONDS = 6;

  private final List<Lane> lanes;
  private String answer;

  private record Lane(Entrant entrant, List<String> cold, List<Execution> runs) {
    boolean capped() {
      return runs.stream().anyMatch(Execution::capped);
    }
  }

  /** Where Aion meets a peer in Java, both start their cold runs in the same kind of JVM. */
  Race(List<Entrant> entrants) {
    Optional<Entrant> rival =
        entrants.stream()
            .filter(each -> each.isAion() && entrants.stream().anyMatch(Entrant::isJavaPeer))
            .findFirst();
    lanes =
        entrants.stream()
            .map(
                each ->
                    new Lane(
                        each,
                        rival.isEmpty() || each.rounds().isEmpty()
                            ? each.command()
                            : each.afterReading(rival.get()),
                        new ArrayList<>()))
            .toList();
  }

  /** No further round starts once the race has taken as long as its patience. */
  List<Figures> run(int mostRounds, double patienceSeconds, double warmUpSeconds)
      throws IOException {
    double spent = 0;
    for (int round = 0; round < mostRounds && spent < patienceSeconds; round++) {
      for (Lane lane : lanes) {
        if (!lane.capped()) {
          Execution run = Execution.of(lane.cold, lane.entrant.capSeconds());
          lane.runs.add(run);
          spent += run.seconds();
        }
      }
    }
    List<Figures> figures = new ArrayList<>();
    for (Lane lane : lanes) {
      double cap = lane.entrant.capSeconds();
      figures.add(
          lane.capped()
              ? new Figures(cap, Double.NaN, cap, Double.NaN, "", true)
              : figures(lane, warmUpSeconds));
    }
    return figures;
  }

  private Figures figures(Lane lane, double warmUpSeconds) throws IOException {
    Entrant entrant = lane.entrant;
    double cold = Runner.median(lane.runs, run -> seconds(entrant, run.output()));
    double warm = Double.NaN;
    if (entrant.warmed() && cold <= LONGEST_WARMED_SECONDS) {
      Execution rounds =
          Execution.of(Entrant.inRounds(warmUpSeconds, entrant.rounds()), 4 * entrant.capSeconds());
      if (!rounds.capped()) {
        warm = Runner.median(rounds.output().lines().toList(), line -> seconds(entrant, line));
      }
    }
    List<Execution> whole =
        lane.cold.equals(entrant.command())
            ? lane.runs
            : List.of(Execution.of(entrant.command(), entrant.capSeconds()));
    return new Figures(
        cold,
        warm,
        Runner.median(whole, Execution::seconds),
        Runner.median(whole, Execution::megabytes),
        answer,
        false);
  }

  /** A time counts only with the answer that every other run gave. */
  private double seconds(Entrant entrant, String line) {
    Entrant.Reply reply = entrant.reader().apply(line);
    if (answer != null && !answer.equals(reply.answer())) {
      throw new IllegalStateException(
          entrant.command() + " answers " + reply.answer() + ", and another run " + answer);
    }
    answer = reply.answer();
    return reply.seconds();
  }
}
