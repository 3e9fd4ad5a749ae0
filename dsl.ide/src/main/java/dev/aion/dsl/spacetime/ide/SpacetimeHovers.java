package dev.aion.dsl.spacetime.ide;

import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Declaration;
import dev.aion.dsl.spacetime.syntax.JavaText;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Parameter;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Explains a name by its declaration and its memory, and a keyword by what it does. */
final class SpacetimeHovers implements Hovers {
  static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry(
              "single_space",
              "A `single_space` variable has one value for the whole search: backtracking does not undo it."),
          Map.entry(
              "single_time",
              "A `single_time` variable starts afresh in each instant, and so in each node."),
          Map.entry(
              "world_line",
              "A `world_line` variable follows the path from the root: each node starts from its parent's value."),
          Map.entry("module", "A `module` is an object whose processes can be started with `run`."),
          Map.entry(
              "ref",
              "A `ref` field is another name for the variable that the constructor is given."),
          Map.entry(
              "flow", "A `flow` runs its body in every instant: it is `loop ...; pause end`."),
          Map.entry(
              "loop",
              "`loop` repeats its body for ever. Every path through it must pause or stop."),
          Map.entry(
              "pause",
              "`pause` ends this instant. The process goes on in whichever node is visited next, which need not be a child."),
          Map.entry(
              "stop",
              "`stop` ends this instant and returns to the host, which may resume the search."),
          Map.entry(
              "space",
              "`space` adds a child. Its body runs when that child is visited, and may write only `world_line` variables."),
          Map.entry(
              "prune",
              "`prune` adds a pruned branch. Under `<>` it removes the other arms' child at its position; as the last branch, all the later ones too."),
          Map.entry(
              "when",
              "`when` takes its first branch only if the condition is true, and never waits for a later instant."),
          Map.entry(
              "universe",
              "A `universe` runs a whole search inside one instant, and then puts the `world_line` variables back."),
          Map.entry(
              "pre",
              "`pre x` is the value with which `x` began this instant, so reading it waits for nothing."),
          Map.entry(
              "read",
              "A `read` waits for every write and readwrite of the variable in this instant."),
          Map.entry(
              "write",
              "A `write` adds information without looking at the variable. Writes run first, in any order."),
          Map.entry(
              "readwrite",
              "A `readwrite` runs after the writes and before the reads. A variable takes one in each instant."),
          Map.entry(
              "||",
              "`||` runs its arms in step until all have ended. A child is pruned only if every arm that branches prunes it."),
          Map.entry(
              "<>",
              "`<>` runs its arms in step until one has ended. A child is pruned if any arm prunes it."),
          Map.entry("<-", "`x <- v` tells `x` the value: `x` becomes the join of the two."),
          Map.entry(
              "|=",
              "`a |= b` is true if `a` holds all the information of `b`, false if it holds strictly less, and otherwise unknown."),
          Map.entry("LMax", "`LMax` is an integer that grows: `a |= b` means a >= b."),
          Map.entry("LMin", "`LMin` is an integer that shrinks: `a |= b` means a <= b."),
          Map.entry(
              "ES",
              "`ES` is the chain unknown, true, false. So `c |= true` holds in solved and in failed nodes."),
          Map.entry("L", "`L<T>` holds one value. Telling it another gives the top."),
          Map.entry("VarStore", "A `VarStore` holds the domains of a Choco model's variables."),
          Map.entry(
              "ConstraintStore",
              "A `ConstraintStore` holds the constraints told so far. They take effect in `propagate`."));

  @Override
  public Optional<String> explain(ILeafNode token, Cancellation cancellation) {
    boolean java = NodeModelUtils.findActualSemanticObjectFor(token) instanceof JavaText;
    return Symbols.meaning(token)
        .map(SpacetimeHovers::describe)
        .or(() -> Optional.ofNullable(java ? null : WORDS.get(token.getText())));
  }

  @Override
  public String meaningOf(String word) {
    return WORDS.getOrDefault(word, "");
  }

  static String describe(Symbol symbol) {
    List<String> paragraphs =
        new ArrayList<>(
            List.of(
                "`" + Symbols.header(symbol) + "`",
                Nodes.commentBefore(
                    symbol.eContainer() instanceof Member member ? member : symbol)));
    if (symbol instanceof Declaration declaration) {
      paragraphs.add(WORDS.get(declaration.getMemory()));
      paragraphs.add(Members.isReference(symbol) ? WORDS.get("ref") : "");
    } else if (symbol instanceof ClassDeclaration owner) {
      Members.constructors(owner)
          .forEach(each -> paragraphs.add("`new " + Symbols.header(each) + "`"));
    } else if (symbol instanceof Parameter) {
      paragraphs.add("A parameter: `-D " + symbol.getName() + "=...` sets it.");
    }
    paragraphs.removeIf(String::isEmpty);
    return String.join("\n\n", paragraphs);
  }
}
