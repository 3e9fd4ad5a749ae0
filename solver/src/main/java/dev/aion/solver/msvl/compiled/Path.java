package dev.aion.solver.msvl.compiled;

import java.util.stream.Stream;

/** One way through a shape's tree, which it extends where no earlier one has been. */
final class Path {
  static final int DEEPEST = 64;

  /** Whether a state that comes this way is left to the reducer. */
  boolean declined;

  private Tree node;
  private int temporaries;
  private int size;
  private int depth;

  Path(Tree root) {
    node = root;
  }

  void emit(Code command) {
    declined |= command == Code.DECLINE;
    size += command.size();
    if (size > Tree.LARGEST) {
      throw new TooComplex();
    } else if (node.selector == null && !declined) {
      node.commands.add(command);
    }
  }

  /** Computes the value now, and returns code that has it whatever happens to the memory. */
  Code hold(Code value) {
    if (value.isNumber() || value.kind() == Code.Kind.TEMPORARY) {
      return value;
    }
    emit(Code.of(Code.Kind.LET, temporaries, value));
    return Code.of(Code.Kind.TEMPORARY, temporaries++);
  }

  void require(Code condition, int outcome) {
    if (!condition.isNumber() || condition.number() == 0) {
      emit(Code.of(Code.Kind.REQUIRE, outcome, condition));
    }
  }

  void branch(Code selector, int count, int taken) {
    declined |= selector == Code.DECLINE;
    if (++depth > DEEPEST) {
      throw new TooComplex();
    } else if (node.selector == null) {
      node.selector = declined ? Code.DECLINE : selector;
      Stream.generate(Tree::new).limit(count).forEach(node.branches::add);
    }
    node = node.branches.get(taken);
    size = 0;
  }

  void end(int outcome) {
    node.outcome = declined ? Stepper.DECLINED : outcome;
  }
}
