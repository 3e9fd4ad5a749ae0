package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.qchr.reading.Codes;
import dev.aion.dsl.qchr.reading.Findings;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.dsl.xtext.Spelling;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Functions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Words the error for a goal, head or function that nothing declares. */
final class UnknownNames {
  private final Reading reading;
  private final Findings findings;

  UnknownNames(Reading reading, Findings findings) {
    this.reading = reading;
    this.findings = findings;
  }

  void goal(Term.Compound call, boolean isHead) {
    if (findings.isFull()) {
      return;
    }
    List<String> known = new ArrayList<>(reading.declarations().keySet());
    if (!isHead) {
      known.addAll(reading.host().methods().keySet());
      Arrays.stream(Builtin.values()).map(Builtin::indicator).forEach(known::add);
    }
    List<String> namesakes = known.stream().filter(each -> name(each).equals(call.name())).toList();
    if (namesakes.isEmpty()) {
      String what =
          isHead
              ? " is not a declared constraint"
              : " is not a declared constraint, a built-in or a public Java method";
      findings.error(
          call.nameLocation(), Codes.UNDECLARED, call.indicator() + what + suggestion(call, known));
    } else {
      findings.error(
          call.nameLocation(),
          Codes.WRONG_ARITY,
          "There is no " + call.indicator() + ", but there is " + String.join(" and ", namesakes));
    }
  }

  void function(Term.Compound call) {
    if (findings.isFull()) {
      return;
    }
    List<String> known = new ArrayList<>();
    Functions.names(call.arity()).forEach(name -> known.add(name + "/" + call.arity()));
    reading
        .host()
        .methods()
        .forEach(
            (indicator, method) -> {
              if (method.isNumeric()) {
                known.add(indicator);
              }
            });
    reading.parameters().keySet().forEach(name -> known.add(name + "/0"));
    findings.error(
        call.nameLocation(),
        Codes.UNKNOWN_FUNCTION,
        call.indicator()
            + " is not an arithmetic function, a parameter or a Java method that gives a number"
            + suggestion(call, known));
  }

  private static String suggestion(Term.Compound call, List<String> known) {
    String arity = "/" + call.arity();
    List<String> names =
        known.stream().filter(each -> each.endsWith(arity)).map(UnknownNames::name).toList();
    Optional<String> near =
        call.name().equals("<=") ? Optional.of("=<") : Spelling.nearest(call.name(), names);
    return near.map(name -> ". Did you mean `" + name + "`?").orElse("");
  }

  private static String name(String indicator) {
    return indicator.substring(0, indicator.lastIndexOf('/'));
  }
}
