package dev.aion.solver.report;

import dev.aion.solver.Location;
import java.util.List;

/** A model written out in one of its forms, and what each of its statements has become there. */
public record Form(String text, List<Part> parts) {
  /** The stretch of the text, with an exclusive end, that comes from a place in the model. */
  public record Part(Location source, int start, int end) {}

  /** Copies the list. */
  public Form {
    parts = List.copyOf(parts);
  }
}
