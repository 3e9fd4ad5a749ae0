package dev.aion.solver.msvl.compiled;

import dev.aion.solver.msvl.logic.Monitor;
import dev.aion.solver.msvl.model.Fault;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.model.Term;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.values.Functions;
import java.util.Arrays;
import java.util.List;

/** A compiled {@link Region} at work on one memory. Generated classes extend it. */
public abstract class Stepper {
  /** An outcome: these choices lead to no state. */
  public static final int FAILED = -1;

  /** An outcome: the reducer must do this state. The memory is as it was. */
  public static final int DECLINED = -2;

  public long[] memory;

  /** The truths of the state that was done last, and the statements that it kept waiting. */
  public long truths;

  public int delays;

  /** The shape that {@link #run} is at, and how many states it has done. */
  protected int shape;

  protected long count;

  /** As in a {@link State}, for the last that {@link #run} has done. */
  protected Monitor monitor;

  protected long lastTruths;

  List<Term.Result> calls;
  Functions functions;

  /** The alternative taken at each choice of a state, and how many it has. */
  private final int[] taken = new int[Path.DEEPEST];

  private final int[] counts = new int[Path.DEEPEST];
  private int made;
  private int position;

  /**
   * Does one state of that shape, and returns its outcome. It may instead throw what {@link
   * #attempt} catches.
   */
  protected abstract int step(int from);

  /** Does states until one is not compiled, or the count has reached the limit. */
  protected abstract void steps(long limit);

  /** Does one state of that shape with the current choices, and returns its outcome. */
  public final int attempt(int from) {
    position = 0;
    try {
      return step(from);
    } catch (TooComplex | ArithmeticException | Fault doubt) {
      return DECLINED;
    }
  }

  /** Does states until the count has reached the limit; false if one was not compiled. */
  final boolean run(long limit) {
    try {
      steps(limit);
      return count == limit;
    } catch (TooComplex | ArithmeticException | Fault doubt) {
      return false;
    }
  }

  /** Goes back to the first combination of choices. */
  public final void restart() {
    made = 0;
  }

  /** Moves on to the next combination; false if there is none. */
  public final boolean advance() {
    while (made > 0 && ++taken[made - 1] == counts[made - 1]) {
      made--;
    }
    return made > 0;
  }

  /** Tells the monitor that a state is done. */
  protected final void judge() {
    monitor = monitor.after(lastTruths);
    lastTruths = truths;
  }

  protected final int choose(int alternatives) {
    if (position == made) {
      taken[made] = 0;
      counts[made++] = alternatives;
    }
    return taken[position++];
  }

  protected final long call(int number, long... values) {
    List<Functions.Argument> arguments =
        Arrays.stream(values)
            .mapToObj(value -> new Functions.Argument(List.of(), List.of(value)))
            .toList();
    return functions.result(calls.get(number), arguments).orElseGet(Stepper::decline);
  }

  protected static long decline() {
    throw new TooComplex();
  }

  protected static long known(long value) {
    return value != State.NONE ? value : decline();
  }

  protected static long index(long value, int size) {
    return value >= 0 && value < size ? value : decline();
  }

  /** Euclidean division, which is Java's unless an operand is negative. */
  protected static long divide(long left, long right) {
    return (left | right) >= 0 ? left / right : Operator.DIVIDE.apply(left, right);
  }

  protected static long modulo(long left, long right) {
    return left >= 0 ? left % right : Operator.MODULO.apply(left, right);
  }

  protected static long quotient(long left, long right) {
    return right == -1 ? Math.negateExact(left) : left / right;
  }
}
