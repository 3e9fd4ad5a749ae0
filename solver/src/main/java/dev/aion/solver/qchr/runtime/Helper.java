package dev.aion.solver.qchr.runtime;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/** One run of the goal by a helper of a {@link Team}. It ends as soon as a guess proves wrong. */
final class Helper implements Team.Member {
  private static final long PAUSE_NANOS = 500_000;

  private final Team team;
  private final int level;
  private final Map<ByteBuffer, Integer> guesses = new HashMap<>();

  /** The quantifier that it is searching, and its counts before that; null between them. */
  private ByteBuffer task;

  private Tally before;

  private static final class Outdated extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Outdated() {
      super(null, null, false, false);
    }
  }

  Helper(Team team) {
    this.team = team;
    level = team.level;
  }

  void round(Consumer<Team.Member> goal) {
    try {
      goal.accept(this);
      requireNoTask();
      LockSupport.parkNanos(PAUSE_NANOS);
    } catch (Outdated outdated) {
      if (task != null) {
        team.claimed.remove(task);
      }
    }
  }

  /** Only a thrown ball leaves a search unfinished, and that outcome cannot be shared. */
  private void requireNoTask() {
    if (task != null) {
      team.close();
    }
  }

  @Override
  public int level() {
    return level;
  }

  @Override
  public int recall(Key key, int nesting, int recorded, Tally tally) {
    requireNoTask();
    poll();
    ByteBuffer name = ByteBuffer.wrap(key.bytes());
    Team.Outcome known = team.outcomes.get(name);
    if (known != null || nesting < level) {
      return known == null ? Driver.SUSPENDED : known.status();
    }
    if (team.claimed.add(name)) {
      task = name;
      before = tally.copy();
      return Driver.SUSPENDED;
    }
    return guesses.computeIfAbsent(
        name,
        unused ->
            team.balance.get(Math.min(level, Team.DEEPEST)) >= 0 ? Driver.DONE : Driver.FAILED);
  }

  @Override
  public void remember(Key key, int nesting, int status, Tally tally) {
    if (task == null || nesting != level) {
      return;
    }
    if (key.effects() == tally.effects) {
      team.publish(task, nesting, new Team.Outcome(status, tally.since(before)));
    } else {
      team.close();
    }
    task = null;
  }

  @Override
  public void poll() {
    if (team.isOver() || level != team.level) {
      throw new Outdated();
    }
    guesses
        .entrySet()
        .removeIf(
            guess -> {
              Team.Outcome known = team.outcomes.get(guess.getKey());
              // Without a claim, whoever was searching it has given up.
              if (known == null
                  ? !team.claimed.contains(guess.getKey())
                  : known.status() != guess.getValue()) {
                throw new Outdated();
              }
              return known != null;
            });
  }
}
