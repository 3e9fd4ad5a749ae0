package dev.aion.dsl.qchr.parser;

import dev.aion.solver.qchr.model.Clause;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Struct;
import dev.aion.solver.qchr.term.Text;
import java.util.List;

/** Takes a term apart as a Prolog clause, and translates a grammar rule into one. */
final class ClauseReader {
  private int made;

  private ClauseReader() {}

  /** A clause whose head is known to be a compound. */
  static Clause split(Term term) {
    return term.is(":-", 2)
        ? new Clause((Term.Compound) term.argument(0), term.argument(1))
        : new Clause((Term.Compound) term, Term.made(term, "true"));
  }

  static Clause read(Term term) throws Misreading {
    if (term.is("=>", 2)) {
      throw new Misreading(
          term.location(),
          Codes.UNSUPPORTED,
          "Aion does not have SWI-Prolog's clauses with `=>`. A rule is written with `==>` or `<=>`");
    }
    boolean grammar = term.is("-->", 2);
    Term left = grammar || term.is(":-", 2) ? term.argument(0) : term;
    boolean pushesBack = grammar && left.is(",", 2) && isTerminals(left.argument(1));
    Term head = pushesBack ? left.argument(0) : left;
    if (!(head instanceof Term.Compound call)
        || head.is(",", 2)
        || head.is("\\", 2)
        || head.is("|", 2)) {
      throw Misreading.malformed(
          term, "A rule needs `<=>`, `==>`, `<exists>` or `<forall>`, and a clause has one head");
    }
    if (!grammar) {
      return split(term);
    }
    ClauseReader reader = new ClauseReader();
    Term start = reader.fresh(head);
    Term end = reader.fresh(head);
    Term rest = pushesBack ? reader.fresh(head) : end;
    Term body = reader.goal(term.argument(1), start, rest);
    return new Clause(
        call.plus(List.of(start, end)),
        pushesBack ? Term.made(body, ",", body, reader.goal(left.argument(1), end, rest)) : body);
  }

  private static boolean isTerminals(Term term) {
    return term.elements().isPresent()
        || term instanceof Term.Literal literal && literal.value() instanceof Text;
  }

  private Term fresh(Term origin) {
    return new Term.Variable("_#s" + ++made, origin.location());
  }

  /** The goal which says that the body describes the list from one tail to another. */
  private Term goal(Term body, Term from, Term to) {
    return body.match(
        variable -> Term.made(body, "phrase", body, from, to),
        literal ->
            literal.value() instanceof Text text
                ? goal(TermReader.codes(text.value(), body.location()), from, to)
                : body,
        call -> compound(call, from, to));
  }

  private Term compound(Term.Compound body, Term from, Term to) {
    Term middle = fresh(body);
    Term empty = body.as("=", from, to);
    return switch (body.indicator()) {
      case ",/2", "->/2", "*->/2" ->
          body.as(
              body.name(),
              goal(body.argument(0), from, middle),
              goal(body.argument(1), middle, to));
      case ";/2", "|/2" -> body.mapArguments(part -> goal(part, from, to));
      case "\\+/1" -> body.as(",", body.mapArguments(part -> goal(part, from, middle)), empty);
      case "{}/1" -> body.as(",", body.argument(0), empty);
      case "!/0" -> body.as(",", body, empty);
      case "[]/0" -> empty;
      case "[|]/2" ->
          body.as(
              ",",
              body.as("=", from, body.as(Struct.CONS, body.argument(0), middle)),
              goal(body.argument(1), middle, to));
      default -> body.plus(List.of(from, to));
    };
  }
}
