package dev.aion.solver.qchr.runtime;

import dev.aion.solver.Control;
import java.nio.ByteBuffer;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/**
 * The member of a {@link Team} whose answer counts. It waits for helpers, and chooses their level.
 */
final class Leader implements Team.Member {
  /** A level with so many quantifiers is fine enough to share out. */
  private static final int ENOUGH = 200;

  private static final long MILLISECOND = 1_000_000;
  private static final long ALONE_NANOS = 30 * MILLISECOND;
  private static final long PATIENCE_NANOS = 300 * MILLISECOND;

  private final Team team;
  private final Control control;
  private final long start = System.nanoTime();
  private final int[] met = new int[Team.DEEPEST + 1];
  private final Map<Key, Tally> before = new IdentityHashMap<>();
  private int fine = Team.DEEPEST;
  private boolean helped;

  Leader(Team team, Control control) {
    this.team = team;
    this.control = control;
  }

  @Override
  public int level() {
    return team.isOver() ? 0 : team.level;
  }

  @Override
  public int recall(Key key, int nesting, int recorded, Tally tally) {
    if (nesting <= Team.DEEPEST && ++met[nesting] > ENOUGH) {
      fine = Math.min(fine, nesting);
    }
    team.level = Math.max(fine, recorded + 1);
    if (!helped && System.nanoTime() - start > ALONE_NANOS) {
      helped = true;
      team.start();
    }
    ByteBuffer name = ByteBuffer.wrap(key.bytes());
    if (helped && nesting == team.level) {
      await(name);
    }
    Team.Outcome known = nesting > recorded ? team.outcomes.get(name) : null;
    if (known == null) {
      before.put(key, tally.copy());
      return Driver.SUSPENDED;
    }
    tally.add(known.counts(), 1);
    return known.status();
  }

  /** If no helper comes to it, effects have led them another way, and they are of no use. */
  private void await(ByteBuffer name) {
    long claimed = System.nanoTime();
    while (!team.isOver() && !team.outcomes.containsKey(name)) {
      control.poll();
      claimed = team.claimed.contains(name) ? System.nanoTime() : claimed;
      if (System.nanoTime() - claimed > PATIENCE_NANOS) {
        team.close();
      }
      LockSupport.parkNanos(MILLISECOND);
    }
  }

  @Override
  public void remember(Key key, int nesting, int status, Tally tally) {
    Tally earlier = before.remove(key);
    if (earlier != null && key.effects() == tally.effects) {
      team.publish(
          ByteBuffer.wrap(key.bytes()), nesting, new Team.Outcome(status, tally.since(earlier)));
    }
  }
}
