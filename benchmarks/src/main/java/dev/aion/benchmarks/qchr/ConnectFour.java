package dev.aion.benchmarks.qchr;

/**
 * The search of the connect-four example as plain recursion, over a copy of its board code. It
 * prints its seconds and its failures.
 */
public final class ConnectFour {
  private static final int COLS = Integer.getInteger("cols");
  private static final int ROWS = Integer.getInteger("rows");
  private static final int HEIGHT = ROWS + 1;

  private long filled;
  private long lastPlayer;
  private long failures;

  private ConnectFour() {}

  /** The board's size comes from the system properties {@code cols} and {@code rows}. */
  public static void main(String[] arguments) {
    ConnectFour game = new ConnectFour();
    long start = System.nanoTime();
    game.canWin((COLS + 1) / 2);
    System.out.println((System.nanoTime() - start) / 1e9 + " " + game.failures);
  }

  private boolean canWin(int columns) {
    long filledBefore = filled;
    long lastBefore = lastPlayer;
    for (int column = 1; column <= columns; column++) {
      boolean won = coin(column) ? isWon() || winsAgainstAll() : fail();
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
      boolean won = !coin(column) || (isWon() ? fail() : canWin(COLS));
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
