package dev.aion.dsl.msvl.generator;

import dev.aion.solver.msvl.compiled.Code;
import dev.aion.solver.msvl.compiled.Region;
import dev.aion.solver.msvl.compiled.Stepper;
import dev.aion.solver.msvl.compiled.Tree;
import dev.aion.solver.msvl.model.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Writes a region as Java. Each node of a tree is a method, small enough for the JVM to compile and
 * inline. No text of the program goes into it, only numbers.
 */
final class JavaText {
  private final List<String> methods = new ArrayList<>();

  /** The temporaries that outlive their method. */
  private final Set<String> fields = new TreeSet<>();

  private JavaText() {}

  static String of(String name, Region region, boolean judged) {
    JavaText text = new JavaText();
    List<String> shapes = region.trees.stream().map(text::call).toList();
    return Templates.stepper(name, text.fields, shapes, text.methods, judged);
  }

  /** An expression that does the tree and gives its outcome. */
  private String call(Tree tree) {
    boolean leaf = tree.selector == null;
    if (leaf ? tree.outcome == Stepper.DECLINED : tree.selector.kind() == Code.Kind.DECLINE) {
      return "DECLINED";
    }
    List<String> commands = tree.commands.stream().map(command -> code(command, leaf)).toList();
    List<String> branches = tree.branches.stream().map(this::call).toList();
    String name = "node" + methods.size();
    String end;
    if (leaf) {
      end = Integer.toString(tree.outcome);
    } else if (tree.selector.kind() == Code.Kind.CHOICE) {
      end = Templates.choice(value(tree.selector), branches);
    } else {
      end = test(tree.selector) + " ? " + branches.get(1) + " : " + branches.get(0);
    }
    methods.add(Templates.node(name, commands, end));
    return name + "(m)";
  }

  private String value(Code code) {
    return code(code, false);
  }

  private String test(Code code) {
    return code.kind() == Code.Kind.BINARY && code.operator().compares()
        ? "("
            + value(code.operands().get(0))
            + " "
            + (code.operator() == Operator.EQUAL ? "==" : code.operator().symbol())
            + " "
            + value(code.operands().get(1))
            + ")"
        : "(" + value(code) + " != 0)";
  }

  /** In a leaf, a temporary is a local variable. */
  private String code(Code code, boolean leaf) {
    long number = code.number();
    List<Code> parts = code.operands();
    return switch (code.kind()) {
      case NUMBER -> "(" + number + "L)";
      case TEMPORARY -> "t" + number;
      case LOAD -> cell(number, parts.get(0));
      case KNOWN -> "known(" + value(parts.get(0)) + ")";
      case INDEX -> "index(" + value(parts.get(0)) + ", " + number + ")";
      case BINARY -> binary(code);
      case CASES ->
          "("
              + test(parts.get(0))
              + " ? "
              + value(parts.get(1))
              + " : "
              + value(parts.get(2))
              + ")";
      case CALL ->
          "call("
              + number
              + parts.stream().map(each -> ", " + value(each)).collect(Collectors.joining())
              + ")";
      case CHOICE -> "choose(" + number + ")";
      case DECLINE -> "decline()";
      case LET -> {
        if (!leaf) {
          fields.add("t" + number);
        }
        yield (leaf ? "long t" : "t") + number + " = " + value(parts.get(0));
      }
      case REQUIRE -> "if (!" + test(parts.get(0)) + ") return " + number;
      case PUT -> cell(number, parts.get(0)) + " = " + value(parts.get(1));
      case FILL -> Templates.fill(number, parts.get(0).number(), value(parts.get(1)));
      case LABEL -> "truths = " + value(parts.get(0)) + "; delays = " + number;
    };
  }

  private String cell(long offset, Code index) {
    return "m["
        + (index.kind() == Code.Kind.NUMBER
            ? offset + index.number()
            : offset + " + (int) " + value(index))
        + "]";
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
    return opening + value(code.operands().get(0)) + between + value(code.operands().get(1)) + ")";
  }
}
