package dev.aion.solver.spacetime.model;

import java.util.Locale;

/** How a variable lives through the instants. */
public enum Memory {
  SINGLE_SPACE,
  SINGLE_TIME,
  WORLD_LINE,
  /** The Java object behind a module. */
  MODULE;

  public static Memory of(String keyword) {
    return valueOf(keyword.toUpperCase(Locale.ROOT));
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }
}
