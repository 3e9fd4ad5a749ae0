package dev.aion.solver.msvl.reduction;

import dev.aion.solver.msvl.logic.Monitor;
import dev.aion.solver.msvl.model.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The values of one state. It changes while the state is reduced, and never afterwards. */
public final class State {
  /** The cell has its final value. */
  public static final int KNOWN = 1;

  /** The cell is final, and has no value. */
  public static final int NIL = 2;

  /** The paper's assignment flag. */
  public static final int ASSIGNED = 4;

  /** An {@code lbf} covers the cell. Until the cell is final, it holds the value to keep. */
  public static final int FRAMED = 8;

  /** What there is to keep is nil. */
  static final int FRAMED_NIL = 16;

  /** The cell does not keep its value, which only an assignment can excuse. */
  static final int CHANGED = 32;

  /** A solver picked the value. */
  static final int PICKED = 64;

  /** This branch of the search supposes that a statement will yet give the cell a value. */
  public static final int AWAITED = 128;

  /** What stands for nil where values are kept without flags. */
  public static final long NONE = Long.MIN_VALUE;

  /** Stands for a previous state in which every cell is 0. */
  public static final State ZEROS = new State(new Storage[0], 0);

  private static final int FEW_CELLS = 16;

  /** A bit for each of the properties' conditions that holds in this state. */
  public long truths;

  /** Where the states before this one have led the properties; null if nothing judges them. */
  public Monitor monitor;

  long[] values;
  byte[] flags;

  /** The choices that hold the solver's solution, if there was one. */
  Choices picker;

  /** What the state prints. */
  String output = "";

  private final Storage[] globals;
  private final int globalCells;
  private Map<Storage, Integer> locals = Map.of();

  /** How many cells are in use. The arrays may be longer, to leave room for more locals. */
  private int used;

  /** Where a value came from. */
  public enum Origin {
    ASSIGNED,
    FRAMED,
    SOLVED
  }

  /** A cell that is not nil. */
  public record Binding(Variable variable, int cell, long value, Origin origin) {}

  State(Storage[] globals, int cells) {
    this.globals = globals;
    globalCells = cells;
    used = cells;
    values = new long[cells];
    flags = new byte[cells];
  }

  /** The cells of the global variables that have a value, in the order of the variables. */
  public List<Binding> bindings() {
    List<Binding> bindings = new ArrayList<>();
    for (Storage storage : globals) {
      for (int index = 0; index < storage.cells; index++) {
        int cell = storage.offset + index;
        if (has(cell, KNOWN)) {
          Origin origin =
              has(cell, ASSIGNED)
                  ? Origin.ASSIGNED
                  : has(cell, FRAMED) ? Origin.FRAMED : Origin.SOLVED;
          bindings.add(new Binding(storage.variable, index, values[cell], origin));
        }
      }
    }
    return bindings;
  }

  public boolean has(int cell, int anyOf) {
    return (flags[cell] & anyOf) != 0;
  }

  /**
   * How many cells from this one on, before the end, can be treated alike because they have the
   * same flags. Near the end, where counting does not pay, it is 1.
   */
  int alike(int cell, int end) {
    if (end - cell < FEW_CELLS || flags[cell] != flags[cell + 1]) {
      return 1;
    }
    int same = Arrays.mismatch(flags, cell, end - 1, flags, cell + 1, end);
    return same < 0 ? end - cell : same + 1;
  }

  /** Marks so many cells that are {@link #alike}. */
  void mark(int cell, int count, int flag) {
    Arrays.fill(flags, cell, cell + count, (byte) (flags[cell] | flag));
  }

  void mark(int cell, int flag) {
    flags[cell] = (byte) (flags[cell] | flag);
  }

  /**
   * A known cell's value. If a solver picked it, another pick is now worth trying after a failure.
   */
  public long read(int cell) {
    if (has(cell, PICKED)) {
      picker.observe();
    }
    return values[cell];
  }

  /** The same for a message or a finished run, where nothing can come to depend on it. */
  public long peek(int cell) {
    return values[cell];
  }

  /** Whether a solver picked some of its values. */
  public boolean isPicked() {
    return picker != null;
  }

  /** The storage's first cell; negative if this state has none for it. */
  public int find(Storage storage) {
    return storage.offset >= 0 ? storage.offset : locals.getOrDefault(storage, -1);
  }

  /** The storage's first cell, for which room is made if need be. */
  int place(Storage storage) {
    int first = find(storage);
    if (first < 0) {
      first = used;
      used += storage.cells;
      locals = locals.isEmpty() ? new HashMap<>() : locals;
      locals.put(storage, first);
      if (used > values.length) {
        values = Arrays.copyOf(values, used + (used - globalCells));
        flags = Arrays.copyOf(flags, values.length);
      }
    }
    return first;
  }

  /** The newest incarnation of a local variable that this state has. */
  public Optional<Storage> incarnation(Variable variable) {
    return locals.keySet().stream()
        .filter(storage -> storage.variable.equals(variable))
        .max(Comparator.comparingInt(storage -> storage.serial));
  }

  /** Whether the same global cells have the same values, wherever those came from. */
  public boolean looksLike(State other) {
    for (int cell = 0; cell < globalCells; cell++) {
      if (has(cell, KNOWN) != other.has(cell, KNOWN)
          || has(cell, KNOWN) && values[cell] != other.values[cell]) {
        return false;
      }
    }
    return truths == other.truths;
  }

  /**
   * Copies the storage's values, with {@link #NONE} for nil; false if that is itself one of them.
   *
   * @param needed whether the rest of the run may depend on them
   */
  public boolean save(Storage storage, boolean needed, long[] memory, int offset) {
    int first = find(storage);
    for (int index = 0; index < storage.cells; index++) {
      boolean known = first >= 0 && has(first + index, KNOWN);
      memory[offset + index] = !known ? NONE : needed ? read(first + index) : peek(first + index);
      if (known && memory[offset + index] == NONE) {
        return false;
      }
    }
    return true;
  }

  /** Fills a new state with what was {@linkplain #save saved}. */
  public void load(Storage storage, long[] memory, int offset) {
    int first = place(storage);
    for (int index = 0; index < storage.cells; index++) {
      if (memory[offset + index] != NONE) {
        values[first + index] = memory[offset + index];
        mark(first + index, KNOWN | FRAMED);
      }
    }
  }

  public Storage owner(int cell) {
    return Stream.concat(Arrays.stream(globals), locals.keySet().stream())
        .filter(storage -> find(storage) <= cell && cell < find(storage) + storage.cells)
        .findFirst()
        .orElseThrow();
  }

  public String name(int cell) {
    Storage storage = owner(cell);
    return storage.variable.cellName(cell - find(storage));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof State that
        && Arrays.equals(values, that.values)
        && Arrays.equals(flags, that.flags)
        && locals.equals(that.locals);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
