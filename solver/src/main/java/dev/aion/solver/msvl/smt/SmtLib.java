package dev.aion.solver.msvl.smt;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The text of SMT-LIB 2 commands and answers. */
final class SmtLib {
  static final String HEADER = "(set-option :produce-models true)\n(set-logic QF_LIA)\n";

  private static final Pattern VALUE =
      Pattern.compile(
          "\\(\\s*v(\\d{1,9})\\s+(?:(true|false)|(\\d+)|\\(\\s*-\\s*(\\d+)\\s*\\))\\s*\\)");

  private SmtLib() {}

  static String declaration(int unknown, boolean logical) {
    return "(declare-fun " + Formula.unknown(unknown) + (logical ? " () Bool)" : " () Int)");
  }

  static String assertion(Formula formula) {
    return "(assert " + formula + ")";
  }

  static String valuesOf(int unknowns) {
    return IntStream.range(0, unknowns)
        .mapToObj(each -> Formula.unknown(each).symbol())
        .collect(Collectors.joining(" ", "(get-value (", "))"));
  }

  /** Reads the answer to {@link #valuesOf}. */
  static List<BigInteger> values(String answer, int unknowns) throws SolverException {
    List<BigInteger> values = new ArrayList<>();
    Matcher pair = VALUE.matcher(answer);
    while (pair.find() && Integer.parseInt(pair.group(1)) == values.size()) {
      if (pair.group(2) != null) {
        values.add(pair.group(2).equals("true") ? BigInteger.ONE : BigInteger.ZERO);
      } else {
        values.add(new BigInteger(pair.group(3) != null ? pair.group(3) : "-" + pair.group(4)));
      }
    }
    if (values.size() != unknowns) {
      throw SolverException.unexpected(answer);
    }
    return values;
  }
}
