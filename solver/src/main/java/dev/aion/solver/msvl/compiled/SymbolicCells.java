package dev.aion.solver.msvl.compiled;

import dev.aion.solver.msvl.compiled.Code.Kind;
import dev.aion.solver.msvl.configuration.Shape;
import dev.aion.solver.msvl.model.Operator;
import dev.aion.solver.msvl.reduction.State;
import dev.aion.solver.msvl.reduction.Storage;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The cells of a state as code over the previous one's memory. Writes are only listed until the
 * state is {@linkplain #commit committed}, so that it can be declined at any point.
 */
final class SymbolicCells {
  /** Whether a guard may still come, so that a read may decide what is written. */
  boolean steering = true;

  private final Shape shape;
  private final Path path;
  private final boolean overwrites;
  private final Map<Storage, Contents> contents = new LinkedHashMap<>();

  /** What the cells have that nothing assigns. */
  enum Kept {
    NOTHING,
    PREVIOUS,
    ZERO
  }

  private record Write(Code index, Code value) {}

  private static final class Contents {
    Kept kept = Kept.NOTHING;
    final List<Write> writes = new ArrayList<>();

    /** Assignments that are carried out when the variable is first read. */
    final Deque<Runnable> pending = new ArrayDeque<>();

    /** The indices that were read on the assumption that nothing more assigns them. */
    final Set<Code> assumed = new LinkedHashSet<>();

    boolean steered;
  }

  SymbolicCells(Shape shape, Path path, boolean overwrites) {
    this.shape = shape;
    this.path = path;
    this.overwrites = overwrites;
  }

  private Contents of(Storage storage) {
    return contents.computeIfAbsent(storage, unused -> new Contents());
  }

  void keep(Storage storage, Kept kept) {
    Contents cells = of(storage);
    Kept source = kept == Kept.PREVIOUS && shape.offset(storage) < 0 ? Kept.NOTHING : kept;
    path.declined |= source == Kept.NOTHING || cells.kept != Kept.NOTHING && cells.kept != source;
    cells.kept = source;
  }

  void postpone(Storage storage, Runnable assignment) {
    of(storage).pending.add(assignment);
  }

  /** Carries out the assignments that no read has asked for. */
  void flush() {
    List.copyOf(contents.values()).forEach(SymbolicCells::flush);
  }

  private static void flush(Contents cells) {
    while (!cells.pending.isEmpty()) {
      cells.pending.remove().run();
    }
  }

  Code previous(Storage storage, Code index) {
    return shape.offset(storage) < 0
        ? Code.DECLINE
        : Code.of(Kind.KNOWN, 0, Code.of(Kind.LOAD, shape.offset(storage), index));
  }

  Code read(Storage storage, Code index) {
    Contents cells = of(storage);
    flush(cells);
    Code value =
        switch (cells.kept) {
          case NOTHING -> Code.DECLINE;
          case PREVIOUS -> previous(storage, index);
          case ZERO -> Code.cases(index, Code.ZERO, Code.ZERO);
        };
    boolean certain = false;
    for (Write write : cells.writes) {
      Code same = Code.binary(Operator.EQUAL, index, write.index);
      certain |= same.equals(Code.ONE);
      value = Code.cases(same, write.value, value);
    }
    if (!certain && !overwrites) {
      cells.assumed.add(index);
      cells.steered |= steering;
    }
    return value;
  }

  /**
   * If a guard has read the cell, the state may have several outcomes, which only the reducer
   * finds.
   */
  void write(Storage storage, Code where, Code what) {
    Contents cells = of(storage);
    Code index = path.hold(where);
    Code value = path.hold(what);
    for (Code assumed : cells.assumed) {
      Code apart = Code.binary(Operator.UNEQUAL, index, assumed);
      if (cells.steered && !apart.equals(Code.ONE)) {
        throw new TooComplex();
      }
      path.require(apart, Stepper.DECLINED);
    }
    for (Write other : overwrites ? List.<Write>of() : cells.writes) {
      path.require(
          Code.cases(
              Code.binary(Operator.EQUAL, index, other.index),
              Code.binary(Operator.EQUAL, value, other.value),
              Code.ONE),
          Stepper.FAILED);
    }
    cells.writes.add(new Write(index, value));
  }

  /** The commands that turn the memory's cells into this state's, laid out for the next shape. */
  List<Code> commit(Shape next) {
    List<Code> commands = new ArrayList<>();
    for (Storage storage : next.storages()) {
      Contents cells = of(storage);
      int offset = next.offset(storage);
      boolean covered = storage.cells == 1 && !cells.writes.isEmpty();
      if (!covered && cells.kept != Kept.PREVIOUS) {
        Code blank = Code.number(cells.kept == Kept.ZERO ? 0 : State.NONE);
        commands.add(Code.of(Kind.FILL, offset, Code.number(storage.cells), blank));
      } else if (!covered && offset != shape.offset(storage)) {
        for (int index = 0; index < storage.cells; index++) {
          Code moved = path.hold(Code.of(Kind.LOAD, shape.offset(storage) + index, Code.ZERO));
          commands.add(Code.of(Kind.PUT, offset + index, Code.ZERO, moved));
        }
      }
      cells.writes.forEach(
          write -> commands.add(Code.of(Kind.PUT, offset, write.index, write.value)));
    }
    return commands;
  }
}
