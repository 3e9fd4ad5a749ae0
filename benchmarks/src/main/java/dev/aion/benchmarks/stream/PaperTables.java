package dev.aion.benchmarks.stream;

import dev.aion.benchmarks.Entrant;
import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Table;
import java.io.IOException;
import java.util.List;

/** Every instance of Tables 1 and 2(a) of Lee, Lee and Zhong, beside the times published there. */
final class PaperTables {
  /** The paper's time-out, which stands for the time of an instance that reached it. */
  private static final double OUT = 600;

  private static final double TARGET_FROM_SECONDS = 200;
  private static final double TARGET = 1000;

  /** For n = 40, 60 and so on, the seconds with b from 4 to 8. */
  private static final double[][] UNTIL = {
    {1.456, 1.939, 2.307, 2.537, 2.959},
    {4.459, 5.831, 7.417, 9.081, 10.698},
    {9.979, 13.45, 17.324, 21.356, 26.229},
    {19.053, 26.044, 33.747, 42.16, 53.112},
    {33.56, 44.782, 59.113, 73.335, 91.351},
    {51.623, 70.666, 92.744, 118.407, 146.325},
    {76.532, 105.341, 139.212, 175.149, 219.134},
    {110.122, 149.741, 196.743, 250.56, 313.35},
    {150.137, 207.466, 274.537, 348.243, 436.469},
    {201.308, 277.219, 363.592, 463.509, OUT},
    {259.773, 360.413, 474.005, OUT, OUT}
  };

  /** For (n, b) = (20, 5), (30, 6) and so on, the seconds with t = 10, 40, 70 and 100. */
  private static final double[][] DEADLINE = {
    {0.64, 4.04, 9.21, 14.84},
    {1.71, 16.33, 36.23, 56.76},
    {4.01, 38.55, 95.19, 152.79},
    {9.07, 100.34, 236.58, 374.07},
    {17.31, 183.89, 461.51, OUT},
    {32.25, 371.57, OUT, OUT}
  };

  private static final String CELLS =
      " A cell has Aion's cold seconds in one run, the paper's seconds on another machine, and their"
          + " ratio (target: 1,000 where the paper took over 200 s).";

  private PaperTables() {}

  static String measure(Runner runner, boolean smoke) throws IOException {
    Table until =
        new Table(
            "River crossing with `until`, as in the paper's Table 1." + CELLS,
            "n",
            "b = 4",
            "b = 5",
            "b = 6",
            "b = 7",
            "b = 8");
    for (int row = 0; row < (smoke ? 1 : UNTIL.length); row++) {
      Object[] cells = {40 + 20 * row, "", "", "", "", ""};
      for (int column = 0; column < (smoke ? 1 : UNTIL[row].length); column++) {
        cells[column + 1] = cell(runner, 40 + 20 * row, 4 + column, 0, UNTIL[row][column]);
      }
      until.add(cells);
    }
    Table deadline =
        new Table(
            "River crossing with `@ t`, as in the paper's Table 2(a)." + CELLS,
            "n, b",
            "t = 10",
            "t = 40",
            "t = 70",
            "t = 100");
    for (int row = 0; row < (smoke ? 0 : DEADLINE.length); row++) {
      Object[] cells = {(20 + 10 * row) + ", " + (5 + row), "", "", "", ""};
      for (int column = 0; column < DEADLINE[row].length; column++) {
        cells[column + 1] =
            cell(runner, 20 + 10 * row, 5 + row, 10 + 30 * column, DEADLINE[row][column]);
      }
      deadline.add(cells);
    }
    return until + (smoke ? "" : deadline.toString());
  }

  private static String cell(Runner runner, int n, int b, int t, double paper) throws IOException {
    String expected = new RiverSearch().solve(List.of("" + n, "" + b, "" + t));
    Entrant aion = StreamSuite.river(runner, StreamSuite.SIZE, n, b, t).onlyCold();
    double seconds = runner.raceOnce(aion).get(0).expecting(expected).cold();
    String bound = paper == OUT ? "over " : "";
    return Table.cell(seconds)
        + ", "
        + bound
        + Table.cell(paper)
        + ", "
        + bound
        + Table.atLeast(paper / seconds, paper > TARGET_FROM_SECONDS ? TARGET : 0);
  }
}
