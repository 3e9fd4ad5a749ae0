package dev.aion.benchmarks.qchr;

import dev.aion.benchmarks.Peer;
import java.util.List;

/**
 * The search of the connect-four example as plain recursion, over a copy of its board code. The
 * arguments are the columns, the rows, and whether to keep a table of positions.
 */
public final class ConnectFour implements Peer {
  /** One search. The size is constant for the JIT compiler, as the example's parameters are. */
  private static final class Search {
    private static final int COLS = Integer.getInteger("cols");
    private static final int HEIGHT = Integer.getInteger("rows") + 1;

    private final Outcomes table;
    private long filled;
    private long lastPlayer;
    private long failures;

    Search(Outcomes table) {
      this.table = table;
    }

    /** Whether the first player wins, from a position in which it is this player's turn. */
    private boolean wins(boolean first) {
      if (table == null) {
        return first ? canWin(COLS) : winsAgainstAll();
      }
      long key = filled + lastPlayer + 1;
      int known = table.get(key);
      return known >= 0 ? known == 1 : table.put(key, first ? canWin(COLS) : winsAgainstAll());
    }

    private boolean canWin(int columns) {
      long filledBefore = filled;
      long lastBefore = lastPlayer;
      for (int column = 1; column <= columns; column++) {
        boolean won = coin(column) ? isWon() || wins(false) : fail();
        filled = filledBefore;
        lastPlayer = lastBefore;
        if (won) {
          return true;
        }
      }
      return false;
    }

    private boolean winsAgainstAll() {
      long filledBefore = filled;
      long lastBefore = lastPlayer;
      for (int column = 1; column <= COLS; column++) {
        boolean won = !coin(column) || (isWon() ? fail() : wins(true));
        filled = filledBefore;
        lastPlayer = lastBefore;
        if (!won) {
          return false;
        }
      }
      return true;
    }

    private boolean fail() {
      failures++;
      return false;
    }

    private boolean isFull(int column) {
      return (filled >>> column * HEIGHT - 2 & 1) != 0;
    }

    private boolean coin(int column) {
      if (isFull(column)) {
        return false;
      }
      long other = lastPlayer;
      filled |= filled + (1L << (column - 1) * HEIGHT);
      lastPlayer = filled ^ other;
      return true;
    }

    private boolean isWon() {
      return line(1) || line(HEIGHT) || line(HEIGHT - 1) || line(HEIGHT + 1);
    }

    private boolean line(int step) {
      long pairs = lastPlayer & lastPlayer >>> step;
      return (pairs & pairs >>> 2 * step) != 0;
    }
  }

  @Override
  public String solve(List<String> arguments) {
    System.setProperty("cols", arguments.get(0));
    System.setProperty("rows", arguments.get(1));
    boolean tabled = Boolean.parseBoolean(arguments.get(2));
    Search search = new Search(tabled ? new Outcomes() : null);
    boolean won = search.canWin((Search.COLS + 1) / 2);
    return Games.answer(won, search.failures);
  }
}
