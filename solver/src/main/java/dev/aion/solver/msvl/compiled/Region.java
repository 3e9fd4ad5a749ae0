package dev.aion.solver.msvl.compiled;

import dev.aion.solver.msvl.configuration.Shape;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Statement;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.Choices;
import dev.aion.solver.msvl.reduction.Conflict;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.Storage;
import dev.aion.solver.msvl.temporal.Future;
import dev.aion.solver.msvl.temporal.Reducer;
import dev.aion.solver.msvl.temporal.Rewriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The shapes that follow from one, as far as a limit, each with its tree. They are numbered from 0.
 */
public final class Region {
  private static final int MOST_SHAPES = 300;
  private static final int MOST_PATHS = 2_000;
  private static final int MOST_PATHS_IN_A_SHAPE = 512;
  private static final int HEAVIEST_SHAPE = 2_000;

  /** A shape that is not compiled has a tree that declines at once. */
  public final List<Tree> trees = new ArrayList<>();

  public final List<Shape> shapes = new ArrayList<>();

  final List<Term.Result> calls = new ArrayList<>();

  /**
   * Whether choices are compiled too. A search must remember them, and so leaves them to the
   * reducer.
   */
  final boolean chooses;

  /** The shapes of which some state is compiled. */
  final BitSet compiled = new BitSet();

  /** The shapes that a compiled state leads back to. Each loop passes through one of them. */
  final BitSet heads = new BitSet();

  final Machine machine;

  private final UnaryOperator<Shape> merged;
  private final Map<Shape, Integer> numbers = new HashMap<>();
  private final Set<Integer> wanted = new HashSet<>();
  private final Deque<Integer> due = new ArrayDeque<>();
  private int paths;

  /**
   * The operator gives the shape in which a state starts, from that in which the one before ended.
   */
  Region(Shape entry, Machine machine, boolean chooses, UnaryOperator<Shape> merged) {
    this.machine = machine;
    this.chooses = chooses;
    this.merged = merged;
    want(entry);
    while (!due.isEmpty() && shapes.size() < MOST_SHAPES && paths < MOST_PATHS) {
      int number = due.remove();
      try {
        trees.set(number, specialise(number));
      } catch (TooComplex | Fault leftToTheReducer) {
        compiled.clear(number);
      }
    }
  }

  /** The longest memory of any of the shapes. */
  public int widest() {
    return shapes.stream().mapToInt(Shape::size).max().orElseThrow();
  }

  /** The places in the memory that belong to an array in any of the shapes. */
  public BitSet indexed() {
    BitSet places = new BitSet();
    for (Shape shape : shapes) {
      for (Storage storage : shape.storages()) {
        if (!storage.variable.sizes().isEmpty()) {
          places.set(shape.offset(storage), shape.offset(storage) + storage.cells);
        }
      }
    }
    return places;
  }

  private int number(Shape shape) {
    if (numbers.putIfAbsent(shape, shapes.size()) == null) {
      shapes.add(shape);
      trees.add(new Tree());
    }
    return numbers.get(shape);
  }

  private void want(Shape shape) {
    if (!shape.projects() && shape.weight() <= HEAVIEST_SHAPE && wanted.add(number(shape))) {
      due.add(number(shape));
    }
  }

  private Tree specialise(int number) {
    Tree root = new Tree();
    Choices choices = new Choices();
    int most = paths + MOST_PATHS_IN_A_SHAPE;
    do {
      if (++paths > most) {
        throw new TooComplex();
      }
      Path path = new Path(root);
      try {
        path.end(follow(number, path, choices));
      } catch (Conflict conflict) {
        path.end(Stepper.FAILED);
      }
    } while (choices.advance());
    return root;
  }

  private int follow(int number, Path path, Choices choices) {
    Shape shape = shapes.get(number);
    Specialiser specialiser = new Specialiser(this, machine, shape, path);
    Future rest =
        new Reducer(machine, specialiser).step(shape.sample(), machine.emptyState(), choices);
    if (rest == null) {
      return Stepper.DECLINED;
    }
    Shape next = new Shape(rest, machine);
    specialiser.commit(next);
    path.declined |= !chooses && dependsOnOrder(rest);
    int target = number(next);
    want(merged.apply(next));
    if (!path.declined) {
      compiled.set(number);
      if (target <= number) {
        heads.set(target);
      }
    }
    return target;
  }

  /**
   * Whether two conjuncts both print or choose. The reducer orders conjuncts by when their values
   * became known, and that order decides the output and the first model.
   */
  private boolean dependsOnOrder(Future future) {
    List<Future.Both> found = new ArrayList<>();
    future.accept(
        new Rewriter() {
          @Override
          public Future both(Future.Both both) {
            List<Future> conjuncts = both.conjuncts();
            if (conjuncts.stream().filter(Region.this::printsOrChooses).count() > 1) {
              found.add(both);
            }
            conjuncts.forEach(conjunct -> conjunct.accept(this));
            return both;
          }
        });
    return !found.isEmpty();
  }

  private boolean printsOrChooses(Future future) {
    return new Shape(future, machine)
        .statements().stream()
            .anyMatch(each -> each instanceof Statement.Or || each instanceof Statement.Output);
  }
}
