package dev.aion.dsl.qchr.parser;

import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.qchr.model.Term;

/** Abandons a clause that cannot be understood. */
final class Misreading extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Location place;
  final String code;

  Misreading(Location place, String code, String message) {
    super(message, null, false, false);
    this.place = place;
    this.code = code;
  }

  static Misreading syntax(Location place, String message) {
    return new Misreading(place, PlainSyntaxErrors.CODE, message);
  }

  static Misreading malformed(Term term, String message) {
    return new Misreading(term.location(), Codes.MALFORMED, message);
  }

  void addTo(Diagnostics diagnostics) {
    diagnostics.error(place, code, getMessage());
  }
}
