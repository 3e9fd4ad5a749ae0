package dev.aion.solver;

/**
 * A stretch of a model's text. Lines and columns count from 1; the end is exclusive.
 *
 * @param file the file as the user named it
 */
public record Location(String file, int line, int column, int endLine, int endColumn) {
  /** Stands for a file as a whole. */
  public static Location startOf(String file) {
    return new Location(file, 1, 1, 1, 1);
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
