package dev.aion.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A table in Markdown, as the manual prints it. */
public final class Table {
  private final StringBuilder text = new StringBuilder();
  private final int columns;

  /** A table without rows yet. The caption says what is measured beside what, and the target. */
  public Table(String caption, String... headings) {
    columns = headings.length;
    text.append(caption).append("\n\n");
    add((Object[]) headings);
    text.append("|---".repeat(columns)).append("|\n");
  }

  /** Adds a row. A double gets three significant digits, or none if it is NaN. */
  public void add(Object... cells) {
    if (cells.length != columns) {
      throw new IllegalArgumentException(List.of(cells) + " are not " + columns + " cells");
    }
    text.append(Stream.of(cells).map(Table::cell).collect(Collectors.joining(" | ", "| ", " |\n")));
  }

  /** The cell of a ratio, marked if it is above its target. */
  public static String atMost(double ratio, double target) {
    return ratio > target ? missed(ratio) : cell(ratio);
  }

  /** The cell of a ratio, marked if it is below its target. */
  public static String atLeast(double ratio, double target) {
    return ratio < target ? missed(ratio) : cell(ratio);
  }

  /** A value as a cell shows it. */
  public static String cell(Object value) {
    if (value instanceof Double figure) {
      return figure.isNaN() || figure.isInfinite()
          ? ""
          : figure >= 1000
              ? cell(new BigDecimal(figure).round(new MathContext(3)).longValue())
              : new BigDecimal(figure).round(new MathContext(3)).toPlainString();
    }
    return value instanceof Integer || value instanceof Long
        ? String.format(Locale.ROOT, "%,d", value)
        : value.toString();
  }

  private static String missed(double ratio) {
    return "**" + cell(ratio) + " missed**";
  }

  @Override
  public String toString() {
    return text + "\n";
  }
}
