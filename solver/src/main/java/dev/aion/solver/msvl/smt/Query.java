package dev.aion.solver.msvl.smt;

import dev.aion.solver.Location;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The constraints of one state that are left for a solver.
 *
 * @param unknowns the one at position n is {@link Formula#unknown}(n)
 */
public record Query(
    List<Unknown> unknowns, List<Assertion> assertions, Optional<Objective> objective) {
  /** A cell, by the name that the program gives it. */
  public record Unknown(String name, boolean logical) {}

  /** One statement's formula; the reasons are its place and those of the known values in it. */
  public record Assertion(Formula formula, List<Location> reasons) {}

  /** The unknown to make as great, or as small, as it can be. */
  public record Objective(int unknown, boolean greatest, Location place) {}

  /** Where to report a solver's trouble with the query. */
  public Location place() {
    return assertions.get(0).reasons().get(0);
  }

  /** The unknown as an integer. */
  Formula integer(int unknown) {
    Formula name = Formula.unknown(unknown);
    return unknowns.get(unknown).logical() ? Formula.indicator(name) : name;
  }

  /** That the integer unknowns have 64 bits. */
  Formula domains() {
    Formula least = Formula.number(Long.MIN_VALUE);
    Formula greatest = Formula.number(Long.MAX_VALUE);
    return Formula.all(
        IntStream.range(0, unknowns.size())
            .filter(at -> !unknowns.get(at).logical())
            .mapToObj(at -> Formula.of("<=", least, Formula.unknown(at), greatest))
            .toList());
  }

  /** A whole script, which asks for one solution. Names appear in comments only. */
  public String script() {
    StringBuilder text = new StringBuilder(SmtLib.HEADER);
    for (int at = 0; at < unknowns.size(); at++) {
      text.append(SmtLib.declaration(at, unknowns.get(at).logical()));
      text.append(" ; ").append(unknowns.get(at).name().replaceAll("[^ -~]", "?")).append('\n');
    }
    assertions.forEach(each -> text.append(SmtLib.assertion(each.formula())).append('\n'));
    Formula domains = domains();
    if (domains != Formula.TRUE) {
      text.append(SmtLib.assertion(domains)).append('\n');
    }
    objective.ifPresent(
        goal ->
            text.append("; Further checks then make ")
                .append(Formula.unknown(goal.unknown()))
                .append(goal.greatest() ? " greatest.\n" : " least.\n"));
    return text.append("(check-sat)\n").toString();
  }
}
