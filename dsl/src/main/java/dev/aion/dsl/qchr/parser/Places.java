package dev.aion.dsl.qchr.parser;

import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Library;

/** Says where a stretch of a text is. */
interface Places {
  /** For text that is no part of the program. */
  Places NONE = (start, end) -> Library.NOWHERE;

  Location of(int start, int end);
}
