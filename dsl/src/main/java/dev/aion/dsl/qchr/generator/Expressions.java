package dev.aion.dsl.qchr.generator;

import static dev.aion.dsl.qchr.generator.Code.cast;
import static dev.aion.dsl.qchr.generator.Code.construct;
import static dev.aion.dsl.qchr.generator.Code.either;
import static dev.aion.dsl.qchr.generator.Code.infix;
import static dev.aion.dsl.qchr.generator.Code.integer;
import static dev.aion.dsl.qchr.generator.Code.invoke;
import static dev.aion.dsl.qchr.generator.Code.member;
import static dev.aion.dsl.qchr.generator.Code.quoted;

import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.solver.qchr.model.Term;
import dev.aion.solver.qchr.term.Functions;
import dev.aion.solver.qchr.term.Struct;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the Java that builds terms, evaluates arithmetic and matches patterns. */
final class Expressions {
  private static final Map<String, String> BITWISE =
      Map.of("/\\/2", "&", "\\//2", "|", "xor/2", "^");
  private static final Map<String, String> BOXED =
      Map.of("+/2", "add", "-/2", "subtract", "*/2", "multiply", "mod/2", "mod");
  private static final Set<String> INTEGRAL =
      Set.of("//", "mod", "rem", "div", "gcd", "<<", ">>", "/\\", "\\/", "xor", "\\");

  private static final Map<String, String> SMALL =
      Map.of(
          "+/2",
          "add",
          "-/2",
          "subtract",
          "*/2",
          "multiply",
          "///2",
          "quotient",
          "mod/2",
          "mod",
          "-/1",
          "negate",
          "abs/1",
          "abs",
          "min/2",
          "min",
          "max/2",
          "max");
  private static final int MOST_SMALL = 30;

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
    return term.match(variable -> block.local(variable.name()), this::constant, this::compound);
  }

  private Value compound(Term.Compound call) {
    if (host.function(call).isPresent()) {
      return result(call, host.function(call).get());
    }
    return call.subterms().stream()
            .noneMatch(part -> part instanceof Term.Variable || host.function(part).isPresent())
        ? constant(call)
        : struct(call.name(), call.arguments().stream().map(this::term).toList());
  }

  /** A new term with these arguments. */
  Value struct(String name, List<Value> arguments) {
    List<String> parts = new ArrayList<>(List.of(unit.atom(name)));
    arguments.forEach(argument -> parts.add(argument.boxed()));
    return new Value(
        construct("Struct", parts),
        arguments.stream().allMatch(Value::isGround) ? Value.Kind.GROUND : Value.Kind.TERM);
  }

  /** A term without variables, as it is written. */
  Value constant(Term term) {
    Object value = term.value(variable -> variable);
    if (value instanceof Long) {
      return new Value(unit.literal(integer((Long) value)), Value.Kind.LONG);
    }
    if (value instanceof Number) {
      return new Value(
          cast("Number", unit.constant(value)),
          value instanceof Double ? Value.Kind.NUMBER : Value.Kind.INTEGER);
    }
    return new Value(
        value instanceof String name ? unit.atom(name) : unit.constant(value), Value.Kind.GROUND);
  }

  /** The value of an arithmetic expression. */
  Value number(Term term) {
    Value general = general(term);
    if (general.kind() == Value.Kind.LONG || term.arguments().isEmpty() || !isSmall(term)) {
      return general;
    }
    String boxed = cast("Number", invoke("Long.valueOf", "small"));
    return new Value(Templates.ifSmall(small(term), boxed, general.code()), general.kind());
  }

  /** The test that the values of two expressions are in this order. */
  String comparison(Term one, String operator, Term other) {
    Value left = general(one);
    Value right = general(other);
    if (left.kind() == Value.Kind.LONG && right.kind() == Value.Kind.LONG) {
      return infix(left.code(), operator, right.code());
    }
    String general =
        infix(invoke("Arithmetic.compare", left.boxed(), right.boxed()), operator, "0");
    return isSmall(one) && isSmall(other)
        ? Templates.ifSmall(
            invoke("Small.subtract", small(one), small(other)),
            infix("small", operator, "0"),
            general)
        : general;
  }

  /** Whether the expression is worth trying on integers of 64 bits first. */
  private boolean isSmall(Term expression) {
    List<Term> parts = expression.subterms();
    return block.isShort()
        && parts.size() <= MOST_SMALL
        && parts.stream()
            .allMatch(
                part ->
                    part.match(
                        variable -> true,
                        literal -> literal.value() instanceof Long,
                        call ->
                            SMALL.containsKey(call.indicator()) && host.function(call).isEmpty()));
  }

  private String small(Term expression) {
    if (expression instanceof Term.Compound call) {
      return invoke(
          member("Small", SMALL.get(call.indicator())),
          call.arguments().stream().map(this::small).toList());
    }
    Value value = term(expression);
    return value.kind() == Value.Kind.LONG ? value.code() : invoke("Small.of", value.code());
  }

  private Value general(Term term) {
    if (!(term instanceof Term.Compound call)
        || call.arity() == 0
        || !Functions.names(call.arity()).contains(call.name())
        || host.function(term).isPresent()) {
      Value value = term(term);
      return value.isInteger() || value.kind() == Value.Kind.NUMBER
          ? value
          : new Value(invoke("Arithmetic.evaluate", value.code()), Value.Kind.NUMBER);
    }
    List<Value> operands = call.arguments().stream().map(this::general).toList();
    String name = call.indicator();
    if (unit.variant.unboxed()
        && operands.stream().allMatch(operand -> operand.kind() == Value.Kind.LONG)) {
      List<String> codes = operands.stream().map(Value::code).toList();
      if (!unboxed(name).isEmpty()) {
        return new Value(invoke(unboxed(name), codes), Value.Kind.LONG);
      }
      if (BITWISE.containsKey(name)) {
        return new Value(infix(codes.get(0), BITWISE.get(name), codes.get(1)), Value.Kind.LONG);
      }
    }
    List<String> boxed =
        new ArrayList<>(BOXED.containsKey(name) ? List.of() : List.of(unit.atom(call.name())));
    operands.forEach(operand -> boxed.add(operand.boxed()));
    boolean integer =
        INTEGRAL.contains(call.name())
            || !unboxed(name).isEmpty() && operands.stream().allMatch(Value::isInteger);
    return new Value(
        invoke(
            BOXED.containsKey(name) ? member("Arithmetic", BOXED.get(name)) : "Functions.apply",
            boxed),
        integer ? Value.Kind.INTEGER : Value.Kind.NUMBER);
  }

  /** The method that computes the function on longs; empty if there is none. */
  private static String unboxed(String function) {
    return switch (function) {
      case "+/2", "-/2", "*/2", "mod/2" -> member("Unboxed", BOXED.get(function));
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
        : invoke("Arithmetic.toLong", value.code());
  }

  /** The term as the argument of a constraint that keeps it in a field of this kind. */
  Value argument(Term term, Value.Kind kind, String which) {
    boolean integer = kind == Value.Kind.LONG || kind == Value.Kind.INTEGER;
    Value value = integer && !(term instanceof Term.Variable) ? number(term) : term(term);
    if (kind != Value.Kind.TERM && !value.isGround()) {
      value =
          new Value(
              invoke("Terms.requireGround", value.code(), cast("String", unit.constant(which))),
              Value.Kind.GROUND);
    }
    String code =
        switch (kind) {
          case LONG -> value.kind() == kind ? value.code() : invoke("Unboxed.of", value.code());
          case INTEGER ->
              value.isInteger() ? value.boxed() : invoke("Arithmetic.integer", value.code());

          default -> value.isGround() ? value.boxed() : value.resolved();
        };
    return new Value(code, kind);
  }

  /** The call of a Java method. */
  String invocation(Term.Compound call, HostCode.Method method) {
    List<String> arguments = new ArrayList<>();
    for (int at = 0; at < call.arity(); at++) {
      Term given = call.argument(at);
      arguments.add(
          switch (method.parameters().get(at)) {
            case "int" -> invoke("Arithmetic.toInt", asLong(given));
            case "long" -> asLong(given);
            case "double" -> member(number(given).boxed(), "doubleValue()");
            case "boolean" -> invoke("HostValues.truth", term(given).boxed());
            default -> invoke("HostValues.letters", term(given).boxed());
          });
    }
    return invoke(member("host", method.name()), arguments);
  }

  private Value result(Term.Compound call, HostCode.Method method) {
    String code = invocation(call, method);
    return switch (method.result()) {
      case "int", "long" -> new Value(cast("long", code), Value.Kind.LONG);
      case "double" -> new Value(invoke("Arithmetic.finite", code), Value.Kind.NUMBER);
      case "boolean" -> new Value(either(code, quoted("true"), quoted("false")), Value.Kind.GROUND);
      default -> new Value(invoke("HostValues.atom", code), Value.Kind.GROUND);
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
      block.when(infix(value.resolved(), "==", unit.atom(atom.name())));
    } else if (pattern.variables().isEmpty()) {
      block.when(value.same(constant(pattern)));
    } else {
      Term.Compound call = (Term.Compound) pattern;
      Value.Kind kind = value.isGround() ? Value.Kind.GROUND : Value.Kind.TERM;
      String struct = block.hold(new Value(value.resolved(), kind)).code();
      block.when(hasFunctor(struct, call));
      for (int at = 0; at < call.arity(); at++) {
        match(call.argument(at), new Value(part(struct, at), kind));
      }
    }
  }

  /** The test that a term which is no bound variable has the name and arity of the pattern. */
  String hasFunctor(String term, Term.Compound pattern) {
    if (pattern.is(Struct.CONS, 2)) {
      return invoke("Struct.isCell", term);
    }
    return invoke("Struct.is", term, unit.atom(pattern.name()), "" + pattern.arity());
  }

  static String part(String struct, int at) {
    return at < 2
        ? invoke(member(cast("Struct", struct), at == 0 ? "first" : "second"))
        : invoke(member(cast("Struct", struct), "argument"), "" + at);
  }
}
