package dev.aion.dsl.msvl.generator;

import dev.aion.solver.msvl.compiled.Tree;
import dev.aion.solver.msvl.compiled.Unfolding;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes a loop as one method. While it runs, the cells that no index can reach are local
 * variables, which the JVM keeps in registers.
 */
final class JavaLoop extends JavaCode {
  private static final int MOST_LOCAL_CELLS = 32;

  private final BitSet indexed;
  private final boolean judged;
  private final Set<Long> cells = new TreeSet<>();
  private final Set<String> temporaries = new TreeSet<>();

  private JavaLoop(BitSet indexed, boolean judged) {
    this.indexed = indexed;
    this.judged = judged;
  }

  static String of(Unfolding loop, BitSet indexed, boolean judged) {
    JavaLoop text = new JavaLoop(indexed, judged);
    String body = text.state(loop);
    return Templates.loop(loop.shape, text.cells, text.temporaries, body);
  }

  private String state(Unfolding state) {
    return Templates.state(state.shape, node(state.tree, state));
  }

  private String node(Tree tree, Unfolding state) {
    if (tree.declines() || tree.selector == null && tree.outcome < 0) {
      return giveUp(tree.outcome) + ";";
    }
    return Templates.commands(
        tree.commands.stream().map(this::code).toList(),
        tree.selector == null
            ? Templates.transition(tree.outcome, judged, onward(tree, state))
            : Templates.branch(
                test(tree.selector),
                node(tree.branches.get(1), state),
                node(tree.branches.get(0), state)));
  }

  private String onward(Tree leaf, Unfolding state) {
    return state.hasPassed(leaf.outcome)
        ? "continue shape" + leaf.outcome + ";"
        : state.after(leaf).map(this::state).orElse("break run;");
  }

  @Override
  String cell(long place) {
    if (!indexed.get((int) place) && cells.size() < MOST_LOCAL_CELLS) {
      cells.add(place);
    }
    return cells.contains(place) ? "c" + place : "m[" + place + "]";
  }

  @Override
  String let(String temporary) {
    temporaries.add(temporary);
    return temporary;
  }

  @Override
  String giveUp(long outcome) {
    return "break declined";
  }
}
