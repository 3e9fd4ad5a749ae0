package dev.aion.dsl.qchr.generator;

import dev.aion.solver.qchr.model.Declaration;
import java.util.ArrayList;
import java.util.List;

/** A constraint's class in the generated code, and the indexes that the rules need of it. */
final class Symbol {
  final Declaration declaration;

  /** The arguments, under their names as fields and as parameters. */
  final List<Value> fields = new ArrayList<>();

  private final int number;
  private final List<List<Integer>> indexes = new ArrayList<>();

  Symbol(int number, Declaration declaration, Variant variant) {
    this.number = number;
    this.declaration = declaration;
    Value.Kind integer = variant.unboxed() ? Value.Kind.LONG : Value.Kind.INTEGER;
    for (Declaration.Argument argument : declaration.arguments()) {
      Value.Kind other =
          argument.mode() == Declaration.Mode.GROUND ? Value.Kind.GROUND : Value.Kind.TERM;
      fields.add(new Value("a" + fields.size(), argument.integer() ? integer : other));
    }
  }

  String className() {
    return "C" + number;
  }

  /** The method for one step of an activation. */
  String step(int step) {
    return "try" + number + "_" + step;
  }

  /** The index on these arguments, which is made if it is new. */
  String index(List<Integer> arguments) {
    if (!indexes.contains(arguments)) {
      indexes.add(arguments);
    }
    return "index" + number + "_" + indexes.indexOf(arguments);
  }

  String source() {
    List<List<Integer>> all = indexes.isEmpty() ? List.of(List.of()) : indexes;
    return Templates.constraint(
        number,
        fields.stream().map(field -> field.kind().type).toList(),
        all.stream().map(this::index).toList(),
        all.stream()
            .map(arguments -> Value.hash(arguments.stream().map(fields::get).toList()))
            .toList());
  }
}
