package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.syntax.Block;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.dsl.msvl.validation.MsvlValidator;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.checking.Diagnostics.Abandoned;
import dev.aion.solver.msvl.model.Procedure;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Lowers functions and their calls. */
final class Functions {

  private final Lowering lowering;
  private final Map<String, Procedure> procedures = new LinkedHashMap<>();
  private final Set<Call> valueCalls = new LinkedHashSet<>();

  Functions(Lowering lowering) {
    this.lowering = lowering;
  }

  Map<String, Procedure> procedures() {
    return procedures;
  }

  void define(Function function) {

    List<Variable> arguments = arguments(function);
    List<Variable> declared =
        lowering.declarations.locals(function).stream()
            .filter(local -> local.eContainer() != function)
            .map(lowering.variables::of)
            .toList();
    Statement body = lowering.statements.lower(function.getBody());
    procedures.put(
        function.getName(),
        new Procedure(
            function.getName(),
            arguments,
            declared.isEmpty()
                ? body
                : new Statement.Exists(
                    declared, lowering.dialect.declaring(declared, body), body.place())));
  }

  private List<Variable> arguments(Function function) {
    if (!MsvlValidator.checkArguments(function, lowering.diagnostics)) {
      throw new Abandoned();
    }
    return function.getArguments().stream().map(lowering.variables::of).toList();
  }

  private List<Variable> signature(Call call) {
    if (call.getFunction().eIsProxy()) {
      MsvlValidator.reportUnknown(call, lowering.diagnostics);
      throw new Abandoned();
    }
    return arguments(call.getFunction());
  }

  private static boolean hasResult(List<Variable> formals) {
    return !formals.isEmpty() && formals.get(formals.size() - 1).name().equals(Procedure.RESULT);
  }

  /** A caller that does not want the result may leave its argument out. */
  Statement call(Call call) {
    List<Variable> formals = signature(call);
    List<Block> given = Lowering.arguments(call);
    boolean dropped = hasResult(formals) && given.size() == formals.size() - 1;
    return new Statement.Call(
        call.getFunction().getName(),
        pass(call, given, formals.subList(0, formals.size() - (dropped ? 1 : 0))),
        lowering.place(call));
  }

  /** Programs for other tools write {@code RValue} itself as the last argument of such a call. */
  Term result(Call call) {
    List<Variable> formals = signature(call);
    if (!hasResult(formals)) {
      throw lowering.reject(
          call,
          Codes.ARGUMENTS,
          call.getFunction().getName()
              + " gives no value, because its last argument is not RValue");
    }
    int inputs = formals.size() - 1;
    List<Block> given = Lowering.arguments(call);
    if (given.size() == formals.size() && Nodes.text(given.get(inputs)).equals(Procedure.RESULT)) {
      given = given.subList(0, inputs);
    }
    valueCalls.add(call);
    return new Term.Result(
        call.getFunction().getName(),
        pass(call, given, formals.subList(0, inputs)),
        formals.get(inputs).logical(),
        lowering.place(call));
  }

  private List<Term> pass(Call call, List<Block> given, List<Variable> formals) {
    if (given.size() != formals.size() || call.getIteration() != null) {
      throw lowering.reject(
          call,
          Codes.ARGUMENTS,
          call.getFunction().getName()
              + " takes "
              + TextReport.count(formals.size(), "argument")
              + " here");
    }
    List<Term> terms = new ArrayList<>();
    for (int at = 0; at < given.size(); at++) {
      Variable formal = formals.get(at);
      Block argument = given.get(at);
      if (!Procedure.isShared(formal)) {
        terms.add(lowering.terms.fitted(lowering.terms.present(argument), formal, argument));
      } else if (lowering.terms.presentOrArray(argument) instanceof Term.Read read
          && read.operands().isEmpty()
          && read.variable().sizes().size() == formal.sizes().size()
          && read.logical() == formal.logical()) {
        terms.add(read);
      } else {
        throw lowering.reject(
            argument,
            Codes.ARGUMENTS,
            formal.name()
                + " needs the name of "
                + (formal.logical() ? "a Boolean " : "an integer ")
                + (formal.sizes().isEmpty()
                    ? "variable"
                    : "array of " + TextReport.count(formal.sizes().size(), "dimension")));
      }
    }
    return terms;
  }

  /** A call for a value runs outside the program's interval, so it must not touch that. */
  void checkPurity() {
    Map<String, Optional<String>> effects = new HashMap<>();
    for (Call call : valueCalls) {
      effects
          .computeIfAbsent(call.getFunction().getName(), name -> effect(name, new HashSet<>()))
          .ifPresent(
              effect ->
                  lowering.reject(
                      call,
                      Codes.IMPURE_FUNCTION,
                      "A function that is called for its value sees only its arguments, but "
                          + call.getFunction().getName()
                          + " "
                          + effect));
    }
  }

  private Optional<String> effect(String name, Set<String> seen) {
    if (!seen.add(name) || !procedures.containsKey(name)) {
      return Optional.empty();
    }
    List<String> effects = new ArrayList<>();
    procedures
        .get(name)
        .body()
        .visit(
            statement -> {
              if (statement instanceof Statement.Output) {
                effects.add("prints");
              } else if (statement instanceof Statement.Call inner) {
                effect(inner.function(), seen).ifPresent(effects::add);
              }
              Stream.concat(
                      statement.framed().stream(),
                      statement.terms().stream().flatMap(term -> term.variables().stream()))
                  .filter(variable -> !variable.local())
                  .forEach(global -> effects.add("uses the global variable " + global.name()));
            });
    return effects.stream().findFirst();
  }
}
