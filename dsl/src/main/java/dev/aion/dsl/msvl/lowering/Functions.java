package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.msvl.syntax.Block;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.msvl.validation.Codes;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.dsl.xtext.Spelling;
import dev.aion.solver.msvl.model.Procedure;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.model.Variable;
import dev.aion.solver.report.TextReport;
import java.util.ArrayList;
import java.util.Arrays;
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
  /** A misspelt name is compared with at most so many of a program's own. */
  private static final int MOST_SUGGESTED = 200;

  private final Lowering lowering;
  private final Findings findings;
  private final Map<String, Procedure> procedures = new LinkedHashMap<>();
  private final Set<Call> valueCalls = new LinkedHashSet<>();

  Functions(Lowering lowering) {
    this.lowering = lowering;
    findings = lowering.findings;
  }

  Map<String, Procedure> procedures() {
    return procedures;
  }

  void define(Function function) {
    if (Builtin.named(function.getName()).isPresent()) {
      throw findings.reject(
          function,
          Codes.DUPLICATE,
          function.getName() + " is built in. Give this function another name");
    }
    List<Variable> arguments = arguments(function);
    List<Variable> declared =
        lowering.scopes.locals(function).stream()
            .filter(local -> local.eContainer() != function)
            .map(local -> lowering.variables.named(local.getName(), local))
            .toList();
    Statement body = lowering.statements.lower(function.getBody());
    procedures.put(
        function.getName(),
        new Procedure(
            function.getName(),
            arguments,
            declared.isEmpty() ? body : new Statement.Exists(declared, body, body.place())));
  }

  private List<Variable> arguments(Function function) {
    Set<Variable> arguments = new LinkedHashSet<>();
    for (Declarator argument : function.getArguments()) {
      Variable variable = lowering.variables.named(argument.getName(), argument);
      if (!arguments.add(variable)) {
        throw findings.reject(
            argument, Codes.DUPLICATE, "There is already an argument " + variable.name());
      }
      if (variable.name().equals(Procedure.RESULT)
          && (arguments.size() < function.getArguments().size() || !variable.sizes().isEmpty())) {
        throw findings.reject(
            argument, Codes.ARGUMENTS, "RValue must be the last argument, and not an array");
      }
    }
    return List.copyOf(arguments);
  }

  private List<Variable> signature(Call call) {
    Function function = lowering.scopes.functions().get(call.getName());
    if (function == null) {
      List<String> known =
          Stream.concat(
                  lowering.scopes.functions().keySet().stream().limit(MOST_SUGGESTED),
                  Arrays.stream(Builtin.values()).map(Builtin::word))
              .toList();
      Optional<String> meant = Spelling.nearest(call.getName(), known);
      throw findings.reject(
          call,
          Codes.UNKNOWN_FUNCTION,
          "There is no function "
              + call.getName()
              + meant.map(name -> ". Did you mean " + name + "?").orElse(""),
          meant.orElse(""));
    }
    return arguments(function);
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
        call.getName(),
        pass(call, given, formals.subList(0, formals.size() - (dropped ? 1 : 0))),
        findings.place(call));
  }

  /** Programs for other tools write {@code RValue} itself as the last argument of such a call. */
  Term result(Call call) {
    List<Variable> formals = signature(call);
    if (!hasResult(formals)) {
      throw findings.reject(
          call,
          Codes.ARGUMENTS,
          call.getName() + " gives no value, because its last argument is not RValue");
    }
    int inputs = formals.size() - 1;
    List<Block> given = Lowering.arguments(call);
    if (given.size() == formals.size() && Nodes.text(given.get(inputs)).equals(Procedure.RESULT)) {
      given = given.subList(0, inputs);
    }
    valueCalls.add(call);
    return new Term.Result(
        call.getName(),
        pass(call, given, formals.subList(0, inputs)),
        formals.get(inputs).logical(),
        findings.place(call));
  }

  private List<Term> pass(Call call, List<Block> given, List<Variable> formals) {
    if (given.size() != formals.size() || call.getIteration() != null) {
      throw findings.reject(
          call,
          Codes.ARGUMENTS,
          call.getName() + " takes " + TextReport.count(formals.size(), "argument") + " here");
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
        throw findings.reject(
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
          .computeIfAbsent(call.getName(), name -> effect(name, new HashSet<>()))
          .ifPresent(
              effect ->
                  findings.reject(
                      call,
                      Codes.IMPURE_FUNCTION,
                      "A function that is called for its value sees only its arguments, but "
                          + call.getName()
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
