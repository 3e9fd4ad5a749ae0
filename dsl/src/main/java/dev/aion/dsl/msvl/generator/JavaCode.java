package dev.aion.dsl.msvl.generator;

import dev.aion.solver.msvl.compiled.Code;
import dev.aion.solver.msvl.model.Operator;
import java.util.List;
import java.util.stream.Collectors;

/** Writes expressions and commands as Java. A subclass says where they keep their values. */
abstract class JavaCode {
  /** The variable for a fixed place in the memory. */
  abstract String cell(long place);

  /** What stands to the left where the temporary is set. */
  abstract String let(String temporary);

  /** A statement that ends the state with this outcome. */
  abstract String giveUp(long outcome);

  final String test(Code code) {
    return code.kind() == Code.Kind.BINARY && code.operator().compares()
        ? "("
            + code(code.operands().get(0))
            + " "
            + (code.operator() == Operator.EQUAL ? "==" : code.operator().symbol())
            + " "
            + code(code.operands().get(1))
            + ")"
        : "(" + code(code) + " != 0)";
  }

  final String code(Code code) {
    long number = code.number();
    List<Code> parts = code.operands();
    return switch (code.kind()) {
      case NUMBER -> "(" + number + "L)";
      case TEMPORARY -> "t" + number;
      case LOAD -> cell(number, parts.get(0));
      case KNOWN -> "known(" + code(parts.get(0)) + ")";
      case INDEX -> "index(" + code(parts.get(0)) + ", " + number + ")";
      case BINARY -> binary(code);
      case CASES ->
          "(" + test(parts.get(0)) + " ? " + code(parts.get(1)) + " : " + code(parts.get(2)) + ")";
      case CALL ->
          "call("
              + number
              + parts.stream().map(each -> ", " + code(each)).collect(Collectors.joining())
              + ")";
      case CHOICE -> "choose(" + number + ")";
      case DECLINE -> "decline()";
      case LET -> let("t" + number) + " = " + code(parts.get(0));
      case REQUIRE -> "if (!" + test(parts.get(0)) + ") " + giveUp(number);
      case PUT -> cell(number, parts.get(0)) + " = " + code(parts.get(1));
      case FILL ->
          parts.get(0).number() == 1
              ? cell(number) + " = " + code(parts.get(1))
              : Templates.fill(number, parts.get(0).number(), code(parts.get(1)));
      case LABEL -> "truths = " + code(parts.get(0)) + "; delays = " + number;
    };
  }

  private String cell(long offset, Code index) {
    return index.kind() == Code.Kind.NUMBER
        ? cell(offset + index.number())
        : "m[" + offset + " + (int) " + code(index) + "]";
  }

  private String binary(Code code) {
    return switch (code.operator()) {
      case PLUS -> apply("Math.addExact(", ", ", code);
      case MINUS -> apply("Math.subtractExact(", ", ", code);
      case TIMES -> apply("Math.multiplyExact(", ", ", code);
      case DIVIDE -> apply("divide(", ", ", code);
      case MODULO -> apply("modulo(", ", ", code);
      case QUOTIENT -> apply("quotient(", ", ", code);
      case REMAINDER -> apply("(", " % ", code);
      case EQUAL, UNEQUAL, LESS, AT_MOST, GREATER, AT_LEAST -> "(" + test(code) + " ? 1L : 0L)";
      case AND, OR -> throw new IllegalArgumentException("Code has connectives as cases");
    };
  }

  private String apply(String opening, String between, Code code) {
    return opening + code(code.operands().get(0)) + between + code(code.operands().get(1)) + ")";
  }
}
