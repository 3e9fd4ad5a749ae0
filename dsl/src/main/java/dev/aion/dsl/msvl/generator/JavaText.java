package dev.aion.dsl.msvl.generator;

import dev.aion.solver.msvl.compiled.Code;
import dev.aion.solver.msvl.compiled.Region;
import dev.aion.solver.msvl.compiled.Tree;
import dev.aion.solver.msvl.compiled.Unfolding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Writes a region as Java. Each node of a tree is a method, small enough for the JVM to compile and
 * inline. No text of the program goes into it, only numbers.
 */
final class JavaText extends JavaCode {
  private final List<String> methods = new ArrayList<>();

  /** The temporaries that outlive their method. */
  private final Set<String> fields = new TreeSet<>();

  private boolean inLeaf;

  private JavaText() {}

  static String of(String name, Region region, boolean judged) {
    JavaText text = new JavaText();
    List<String> shapes = region.trees.stream().map(text::call).toList();
    List<Unfolding> loops = Unfolding.loops(region);
    BitSet indexed = region.indexed();
    loops.forEach(loop -> text.methods.add(JavaLoop.of(loop, indexed, judged)));
    List<Integer> heads = loops.stream().map(loop -> loop.shape).toList();
    return Templates.stepper(name, text.fields, shapes, heads, text.methods, judged);
  }

  /** An expression that does the tree and gives its outcome. */
  private String call(Tree tree) {
    boolean leaf = tree.selector == null;
    if (tree.declines()) {
      return "DECLINED";
    }
    inLeaf = leaf;
    List<String> commands = tree.commands.stream().map(this::code).toList();
    List<String> branches = tree.branches.stream().map(this::call).toList();
    String name = "node" + methods.size();
    String end;
    if (leaf) {
      end = Integer.toString(tree.outcome);
    } else if (tree.selector.kind() == Code.Kind.CHOICE) {
      end = Templates.choice(code(tree.selector), branches);
    } else {
      end = test(tree.selector) + " ? " + branches.get(1) + " : " + branches.get(0);
    }
    methods.add(Templates.node(name, commands, end));
    return name + "(m)";
  }

  @Override
  String cell(long place) {
    return "m[" + place + "]";
  }

  /** In a leaf, a temporary is a local variable. */
  @Override
  String let(String temporary) {
    if (inLeaf) {
      return "long " + temporary;
    }
    fields.add(temporary);
    return temporary;
  }

  @Override
  String giveUp(long outcome) {
    return "return " + outcome;
  }
}
