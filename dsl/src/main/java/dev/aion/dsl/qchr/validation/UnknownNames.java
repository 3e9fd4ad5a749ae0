package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.xtext.Spelling;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Functions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Words the error for a goal, head, function or variable that means nothing. */
final class UnknownNames {
  private final Reading reading;
  private final Diagnostics diagnostics;

  UnknownNames(Reading reading, Diagnostics diagnostics) {
    this.reading = reading;
    this.diagnostics = diagnostics;
  }

  void head(Term.Compound call) {
    missing(
        call,
        new ArrayList<>(reading.declarations().keySet()),
        " is not a declared constraint",
        Diagnostic.Severity.ERROR);
  }

  /** A goal that nothing defines is an error if the run may reach it. */
  void goal(Term.Compound call, boolean reached) {
    Diagnostic.Severity severity =
        reached ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING;
    if (reading.mayBeDeclared(call)
        || diagnostics.isFull(Codes.UNDECLARED)
        || diagnostics.isFull(Codes.UNSUPPORTED)) {
      return;
    }
    Optional<String> owner = reading.modules().library().lacking(call.name());
    if (owner.isPresent()) {
      String message = call.indicator() + " needs " + owner.get() + ", which Aion does not have";
      // A program that states constraints of another solver is of no use without it.
      diagnostics.add(
          new Finding(
              call.nameLocation(),
              owner.get().startsWith("library") ? Diagnostic.Severity.ERROR : severity,
              Codes.UNSUPPORTED,
              message));
      return;
    }
    List<String> known = new ArrayList<>(reading.declarations().keySet());
    known.addAll(reading.definitions().keySet());
    known.addAll(reading.host().methods().keySet());
    Arrays.stream(Builtin.values()).map(Builtin::indicator).forEach(known::add);
    reading.modules().library().entries().entrySet().stream()
        .filter(each -> each.getValue().exported())
        .forEach(each -> known.add(each.getKey()));
    missing(
        call,
        known,
        " is not a declared constraint, a predicate, a built-in or a public Java method",
        severity);
  }

  private void missing(
      Term.Compound call, List<String> known, String what, Diagnostic.Severity severity) {
    if (reading.mayBeDeclared(call)
        || diagnostics.isFull(Codes.UNDECLARED)
        || diagnostics.isFull(Codes.WRONG_ARITY)) {
      return;
    }
    String namesakes =
        String.join(" and ", known.stream().filter(it -> name(it).equals(call.name())).toList());
    Optional<String> meant = namesakes.isEmpty() ? nearest(call, known) : Optional.empty();
    String message =
        namesakes.isEmpty()
            ? call.indicator() + what
            : "There is no " + call.indicator() + ", but there is " + namesakes;
    diagnostics
        .add(
            new Finding(
                call.nameLocation(),
                severity,
                namesakes.isEmpty() ? Codes.UNDECLARED : Codes.WRONG_ARITY,
                message + advice(meant)))
        .hint(meant.orElse(""), call.indicator());
  }

  private static String advice(Optional<String> meant) {
    return meant.map(name -> ". Did you mean `" + name + "`?").orElse("");
  }

  void function(Term.Compound call) {
    if (reading.mayBeDeclared(call) || diagnostics.isFull(Codes.UNKNOWN_FUNCTION)) {
      return;
    }
    List<String> known = new ArrayList<>();
    Functions.names(call.arity()).forEach(name -> known.add(name + "/" + call.arity()));
    reading.host().methods().entrySet().stream()
        .filter(method -> method.getValue().isNumeric())
        .forEach(method -> known.add(method.getKey()));
    reading.parameters().keySet().forEach(name -> known.add(name + "/0"));
    String what =
        " is not an arithmetic function, a parameter or a Java method that gives a number";
    report(
        call.nameLocation(), Codes.UNKNOWN_FUNCTION, call.indicator() + what, nearest(call, known));
  }

  void variable(Term.Variable variable, Set<String> known) {
    if (!diagnostics.isFull(Codes.UNBOUND)) {
      String message = variable.label() + " needs a value here, but nothing before it gives one";
      report(variable.location(), Codes.UNBOUND, message, Spelling.nearest(variable.name(), known));
    }
  }

  /** The first hint is the name that was probably meant; a goal's second is its indicator. */
  private Finding report(Location place, String code, String message, Optional<String> meant) {
    return diagnostics.error(place, code, message + advice(meant)).hint(meant.orElse(""));
  }

  private static Optional<String> nearest(Term.Compound call, List<String> known) {
    String arity = "/" + call.arity();
    List<String> names =
        known.stream().filter(each -> each.endsWith(arity)).map(UnknownNames::name).toList();
    return call.name().equals("<=") ? Optional.of("=<") : Spelling.nearest(call.name(), names);
  }

  private static String name(String indicator) {
    return indicator.substring(0, indicator.lastIndexOf('/'));
  }
}
