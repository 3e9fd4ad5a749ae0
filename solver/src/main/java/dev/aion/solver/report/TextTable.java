package dev.aion.solver.report;

import java.util.ArrayList;
import java.util.List;

/** Right-aligned columns under a ruled heading. */
public final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  /** A table with these headings and no rows yet. */
  public TextTable(List<String> headings) {
    rows.add(List.copyOf(headings));
  }

  /** Adds a row with one cell for each heading. */
  public void add(List<String> row) {
    rows.add(List.copyOf(row));
  }

  @Override
  public String toString() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    List<List<String>> lines = new ArrayList<>(rows);
    lines.add(1, rows.get(0).stream().map(heading -> "-".repeat(heading.length())).toList());
    StringBuilder text = new StringBuilder();
    for (List<String> row : lines) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String cell = row.get(column);
        line.append(" ".repeat(2 + widths[column] - cell.length())).append(cell);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
