package dev.aion.solver.msvl.compiled;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A shape with those that follow it written out in its leaves, nearest first, until each way comes
 * back to a shape that it has passed or the code grows too long. Such a loop runs without looking
 * up the next shape.
 */
public final class Unfolding {
  /** In nodes of code. The JVM does not optimise a method that is much longer. */
  private static final int LONGEST = 800;

  private static final int MOST_LOOPS = 8;

  public final int shape;
  public final Tree tree;

  private final Unfolding parent;
  private final int depth;
  private final Map<Tree, Unfolding> successors = new IdentityHashMap<>();

  /** Of a root: the states on the shortest way back to it; 0 if there is none. */
  private int round;

  private Unfolding(int shape, Tree tree, Unfolding parent) {
    this.shape = shape;
    this.tree = tree;
    this.parent = parent;
    depth = parent == null ? 1 : parent.depth + 1;
  }

  /**
   * The region's tightest loops. Each cycle is in only one, so that the JVM optimises it once. A
   * region that chooses has none, as it does a state at a time.
   */
  public static List<Unfolding> loops(Region region) {
    List<Unfolding> loops = new ArrayList<>();
    BitSet taken = new BitSet();
    List<Unfolding> candidates =
        region.heads.stream()
            .filter(head -> !region.chooses)
            .mapToObj(head -> of(head, region.trees))
            .filter(loop -> loop.round > 0)
            .sorted(Comparator.comparingInt(loop -> loop.round))
            .toList();
    for (Unfolding loop : candidates) {
      if (loops.size() < MOST_LOOPS && loop.reaches(loop.shape, taken)) {
        loops.add(loop);
        taken.set(loop.shape);
      }
    }
    return loops;
  }

  private boolean reaches(int target, BitSet avoided) {
    return !avoided.get(shape)
        && (tree.leaves().anyMatch(leaf -> leaf.outcome == target)
            || successors.values().stream().anyMatch(next -> next.reaches(target, avoided)));
  }

  private static Unfolding of(int head, List<Tree> trees) {
    Unfolding root = new Unfolding(head, trees.get(head), null);
    int room = LONGEST - root.tree.size();
    Deque<Unfolding> due = new ArrayDeque<>(room < 0 ? List.of() : List.of(root));
    while (!due.isEmpty()) {
      Unfolding from = due.remove();
      for (Tree leaf : from.tree.leaves().filter(each -> each.outcome >= 0).toList()) {
        Tree next = trees.get(leaf.outcome);
        if (leaf.outcome == head && root.round == 0) {
          root.round = from.depth;
        } else if (!from.hasPassed(leaf.outcome) && next.size() <= room) {
          room -= next.size();
          from.successors.put(leaf, new Unfolding(leaf.outcome, next, from));
          due.add(from.successors.get(leaf));
        }
      }
    }
    return root;
  }

  /** Whether that is this shape, or one on the way from the root. */
  public boolean hasPassed(int other) {
    return shape == other || parent != null && parent.hasPassed(other);
  }

  /** What is written out in one of the tree's leaves. */
  public Optional<Unfolding> after(Tree leaf) {
    return Optional.ofNullable(successors.get(leaf));
  }
}
