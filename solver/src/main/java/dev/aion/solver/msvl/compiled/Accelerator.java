package dev.aion.solver.msvl.compiled;

import dev.aion.solver.msvl.configuration.Shape;
import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.values.Functions;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The compiled regions of one run. It compiles only once the reducer has worked about as long as
 * compiling takes, and waits twice as long before each further region.
 */
public final class Accelerator {
  /** A state costs as much again for each so many cells. */
  private static final int CELLS_PER_UNIT = 25;

  private final Machine machine;
  private final Functions functions;
  private final RegionCompiler compiler;
  private final Map<Shape, Entry> entries = new HashMap<>();

  /** Each of these has one for the program's own states, and one for those of calls for a value. */
  private final long[] work = new long[2];

  private final long[] patience;
  private long nanoseconds;
  private long states;

  /** A compiled shape, by its number in its region. */
  public record Entry(Region region, int number, Supplier<Stepper> steppers) {}

  public Accelerator(Machine machine, Functions functions, RegionCompiler compiler) {
    this.machine = machine;
    this.functions = functions;
    this.compiler = compiler;
    long first = machine.model.watchesLocals() ? Long.MAX_VALUE : compiler.patience();
    patience = new long[] {first, first};
  }

  /** The time that compiling has taken. */
  public double seconds() {
    return nanoseconds / 1e9;
  }

  /** How many states compiled code has done. */
  public long states() {
    return states;
  }

  public void credit(long done) {
    states += done;
  }

  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Notes that so many states were reduced; true if it is time to compile. */
  public boolean spend(int reduced) {
    int level = Math.min(1, machine.callDepth);
    work[level] += reduced * (1L + machine.cells() / CELLS_PER_UNIT);
    return work[level] >= patience[level];
  }

  /** The shape's compiled form; null if it has none. */
  public Entry find(Shape shape) {
    return entries.get(shape);
  }

  /**
   * Compiles what follows from the shape, if that promises any gain.
   *
   * @param merged see {@link Region#Region}
   */
  public void compile(Shape shape, boolean chooses, UnaryOperator<Shape> merged) {
    int level = Math.min(1, machine.callDepth);
    work[level] = 0;
    patience[level] *= 2;
    long start = System.nanoTime();
    Region region = new Region(shape, machine, chooses, merged);
    if ((chooses || !region.heads.isEmpty())
        && region.compiled.stream().anyMatch(at -> find(region.shapes.get(at)) == null)) {
      Supplier<Stepper> made =
          compiler.compile(
              region, level == 0 && !machine.model.properties().isEmpty(), machine.cancellation);
      Supplier<Stepper> steppers =
          () -> {
            Stepper stepper = made.get();
            stepper.calls = region.calls;
            stepper.functions = functions;
            return stepper;
          };
      region.compiled.stream()
          .forEach(at -> entries.put(region.shapes.get(at), new Entry(region, at, steppers)));
    }
    nanoseconds += System.nanoTime() - start;
  }
}
