package dev.aion.solver.qchr.model;

import dev.aion.solver.Location;
import dev.aion.solver.qchr.term.Operators;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The predicates that come with the language. */
public interface Library {
  /** The place of whatever the program's text does not hold. */
  Location NOWHERE = new Location("", 0, 0, 0, 0);

  /**
   * A predicate's description.
   *
   * @param modes for each argument, as {@link Modules#modes} gives them
   * @param exported whether programs see it
   */
  record Entry(String header, String meaning, String modes, boolean exported) {}

  /** By name and arity. */
  Map<String, Entry> entries();

  /** There are none for a predicate that is written in Java. */
  List<Clause> clauses(String indicator);

  /** What a predicate that we lack belongs to, such as the operating system. */
  Optional<String> lacking(String name);

  /** The term that a text spells. */
  Term read(String text, Operators operators);
}
