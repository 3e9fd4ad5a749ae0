package dev.aion.dsl.qchr.generator;

import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.solver.qchr.model.Term;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the Java that builds terms, evaluates arithmetic and matches patterns. */
final class Expressions {
  private static final Map<String, String> BITWISE =
      Map.of("/\\/2", " & ", "\\//2", " | ", "xor/2", " ^ ");
  private static final Map<String, String> BOXED =
      Map.of("+/2", "add", "-/2", "subtract", "*/2", "multiply", "mod/2", "mod");
  private static final Set<String> INTEGRAL =
      Set.of("//", "mod", "rem", "div", "gcd", "<<", ">>", "/\\", "\\/", "xor", "\\");

  private final Unit unit;
  private final Block block;
  private final HostCode host;

  /** Every variable of a term that is built or evaluated must have a local in the block. */
  Expressions(Unit unit, Block block) {
    this.unit = unit;
    this.block = block;
    host = unit.host;
  }

  /** The term, with calls of Java functions replaced by their results. */
  Value term(Term term) {
    if (term instanceof Term.Variable variable) {
      return block.local(variable.name());
    }
    if (host.function(term).isPresent()) {
      return result((Term.Compound) term, host.function(term).get());
    }
    if (term.subterms().stream()
        .noneMatch(part -> part instanceof Term.Variable || host.function(part).isPresent())) {
      return constant(term);
    }
    Term.Compound call = (Term.Compound) term;
    List<Value> arguments = call.arguments().stream().map(this::term).toList();
    return new Value(
        "new Struct("
            + unit.atom(call.name())
            + ", new Object[] {"
            + arguments.stream().map(Value::boxed).collect(Collectors.joining(", "))
            + "})",
        arguments.stream().allMatch(Value::isGround) ? Value.Kind.GROUND : Value.Kind.TERM);
  }

  /** A term without variables, as it is written. */
  Value constant(Term term) {
    Object value = term.value(variable -> variable);
    if (value instanceof Long) {
      return new Value(unit.literal("(" + value + "L)"), Value.Kind.LONG);
    }
    if (value instanceof Number) {
      return new Value(
          "((Number) " + unit.constant(value) + ")",
          value instanceof Double ? Value.Kind.NUMBER : Value.Kind.INTEGER);
    }
    return new Value(
        value instanceof String name ? unit.atom(name) : unit.constant(value), Value.Kind.GROUND);
  }

  /** The value of an arithmetic expression. */
  Value number(Term term) {
    if (!(term instanceof Term.Compound call)
        || call.arity() == 0
        || host.function(term).isPresent()) {
      Value value = term(term);
      return value.isInteger() || value.kind() == Value.Kind.NUMBER
          ? value
          : new Value("Arithmetic.evaluate(" + value.code() + ")", Value.Kind.NUMBER);
    }
    List<Value> operands = call.arguments().stream().map(this::number).toList();
    String name = call.indicator();
    if (unit.variant.unboxed()
        && operands.stream().allMatch(operand -> operand.kind() == Value.Kind.LONG)) {
      Stream<String> codes = operands.stream().map(Value::code);
      if (!unboxed(name).isEmpty()) {
        return new Value(
            codes.collect(Collectors.joining(", ", unboxed(name) + "(", ")")), Value.Kind.LONG);
      }
      if (BITWISE.containsKey(name)) {
        return new Value(
            codes.collect(Collectors.joining(BITWISE.get(name), "(", ")")), Value.Kind.LONG);
      }
    }
    String start =
        BOXED.containsKey(name)
            ? "Arithmetic." + BOXED.get(name) + "("
            : "Functions.apply(" + unit.atom(call.name()) + ", ";
    boolean integer =
        INTEGRAL.contains(call.name())
            || !unboxed(name).isEmpty() && operands.stream().allMatch(Value::isInteger);
    return new Value(
        operands.stream().map(Value::boxed).collect(Collectors.joining(", ", start, ")")),
        integer ? Value.Kind.INTEGER : Value.Kind.NUMBER);
  }

  /** The method that computes the function on longs; empty if there is none. */
  private static String unboxed(String function) {
    return switch (function) {
      case "+/2", "-/2", "*/2", "mod/2" -> "Unboxed." + BOXED.get(function);
      case "///2" -> "Unboxed.quotient";
      case "rem/2" -> "Unboxed.rem";
      case "-/1" -> "Unboxed.negate";
      case "abs/1" -> "Unboxed.abs";
      case "min/2" -> "Math.min";
      case "max/2" -> "Math.max";
      default -> "";
    };
  }

  /** The value of an expression that must fit a Java long. */
  String asLong(Term term) {
    Value value = number(term);
    return value.kind() == Value.Kind.LONG
        ? value.code()
        : "Arithmetic.toLong(" + value.code() + ")";
  }

  /** The term as the argument of a constraint that keeps it in a field of this kind. */
  Value argument(Term term, Value.Kind kind) {
    Value value = kind == Value.Kind.LONG || kind == Value.Kind.INTEGER ? number(term) : term(term);
    String code =
        switch (kind) {
          case LONG -> value.kind() == kind ? value.code() : "Unboxed.of(" + value.code() + ")";
          case INTEGER ->
              value.isInteger() ? value.boxed() : "Arithmetic.integer(" + value.code() + ")";
          case GROUND ->
              value.isGround() ? value.boxed() : "Terms.requireGround(" + value.code() + ")";
          default -> value.isGround() ? value.boxed() : value.resolved();
        };
    return new Value(code, kind);
  }

  /** The call of a Java method. */
  String invocation(Term.Compound call, HostCode.Method method) {
    StringJoiner arguments = new StringJoiner(", ", "host." + method.name() + "(", ")");
    for (int at = 0; at < call.arity(); at++) {
      Term given = call.argument(at);
      arguments.add(
          switch (method.parameters().get(at)) {
            case "int" -> "Arithmetic.toInt(" + asLong(given) + ")";
            case "long" -> asLong(given);
            case "double" -> number(given).boxed() + ".doubleValue()";
            case "boolean" -> "HostValues.truth(" + term(given).boxed() + ")";
            default -> "HostValues.letters(" + term(given).boxed() + ")";
          });
    }
    return arguments.toString();
  }

  private Value result(Term.Compound call, HostCode.Method method) {
    String code = invocation(call, method);
    return switch (method.result()) {
      case "int", "long" -> new Value("((long) " + code + ")", Value.Kind.LONG);
      case "double" -> new Value("Arithmetic.finite(" + code + ")", Value.Kind.NUMBER);
      case "boolean" -> new Value("(" + code + " ? \"true\" : \"false\")", Value.Kind.GROUND);
      default -> new Value("HostValues.atom(" + code + ")", Value.Kind.GROUND);
    };
  }

  /** Opens conditionals that hold if the value is an instance of the pattern. */
  void match(Term pattern, Value value) {
    if (block.isNew(pattern)) {
      if (!((Term.Variable) pattern).label().equals("_")) {
        block.define(((Term.Variable) pattern).name(), value);
      }
    } else if (pattern instanceof Term.Variable) {
      block.when(value.same(term(pattern)));
    } else if (pattern instanceof Term.Compound atom && atom.arity() == 0) {
      block.when(value.resolved() + " == " + unit.atom(atom.name()));
    } else if (pattern.variables().isEmpty()) {
      block.when(value.same(constant(pattern)));
    } else {
      Term.Compound call = (Term.Compound) pattern;
      Value.Kind kind = value.isGround() ? Value.Kind.GROUND : Value.Kind.TERM;
      String struct = block.hold(new Value(value.resolved(), kind)).code();
      block.when("Struct.is(" + struct + ", " + unit.atom(call.name()) + ", " + call.arity() + ")");
      for (int at = 0; at < call.arity(); at++) {
        match(call.argument(at), new Value("((Struct) " + struct + ").argument(" + at + ")", kind));
      }
    }
  }
}
