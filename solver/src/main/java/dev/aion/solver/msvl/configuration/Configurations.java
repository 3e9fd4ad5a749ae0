package dev.aion.solver.msvl.configuration;

import dev.aion.solver.msvl.reduction.Machine;
import dev.aion.solver.msvl.reduction.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers configurations from 0, with one number for all that {@link Merge} makes equal. Each is
 * stored as its shape's number and its live values, in as few bytes as each value needs.
 */
public final class Configurations {
  /** In place of a number: the configuration is not in the table. */
  public static final int ABSENT = -1;

  /** In place of a number: its stores conflict, so it has no next state. */
  public static final int DOOMED = -2;

  private static final int MOST_BYTES_PER_VALUE = 10;

  private final Machine machine;
  private final Map<Shape, Entrance> entrances = new HashMap<>();
  private final Map<Shape, Integer> numbers = new HashMap<>();
  private final List<Shape> shapes = new ArrayList<>();
  private final List<int[]> live = new ArrayList<>();
  private final ByteTable table = new ByteTable();
  private byte[] packed = new byte[0];
  private int widest;
  private int position;

  /** The way into the table for one shape, and the number of the shape that it is merged to. */
  public record Entrance(Merge merge, int shape) {}

  public Configurations(Machine machine) {
    this.machine = machine;
  }

  public int size() {
    return table.size();
  }

  /** Roughly how many bytes the table takes. */
  public long bytes() {
    return table.start(size()) + 40L * size() + (2_000L + 8L * widest) * entrances.size();
  }

  /** The longest memory of any shape in the table. */
  public int widest() {
    return widest;
  }

  public Entrance entrance(Shape shape) {
    return entrances.computeIfAbsent(
        shape,
        unused -> {
          Merge merge = new Merge(shape, machine);
          if (numbers.putIfAbsent(merge.target, shapes.size()) == null) {
            shapes.add(merge.target);
            live.add(merge.target.live());
            widest = Math.max(widest, merge.target.size());
          }
          if (packed.length <= MOST_BYTES_PER_VALUE * (merge.sources.length + 1)) {
            packed = new byte[MOST_BYTES_PER_VALUE * (merge.sources.length + 2)];
          }
          return new Entrance(merge, numbers.get(merge.target));
        });
  }

  /**
   * The configuration's number, or {@link #DOOMED}. The memory is spoilt.
   *
   * @param adds whether a new one is added, or else is {@link #ABSENT}
   */
  public int number(Entrance entrance, long[] memory, boolean adds) {
    if (!entrance.merge.absorb(memory)) {
      return DOOMED;
    }
    long hash = entrance.shape;
    int length = pack(hash, 0);
    for (int source : entrance.merge.sources) {
      long value = memory[source];
      hash = Long.rotateLeft((hash + value) * 0x9E3779B97F4A7C15L, 29);
      // Nil becomes 0, and small values of either sign stay small.
      length = pack((value << 1 ^ value >> 63) + 1, length);
    }
    return table.number(packed, length, (int) (hash * 0xBF58476D1CE4E5B9L >>> Integer.SIZE), adds);
  }

  /** Seven bits to a byte, whose eighth says that more follow. */
  private int pack(long value, int from) {
    int at = from;
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      packed[at++] = (byte) (rest | 0x80);
    }
    packed[at] = (byte) rest;
    return at + 1;
  }

  private long unpack(byte[] bytes) {
    long value = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
  }

  /**
   * Writes the configuration's memory, which must have room for the {@link #widest}, and returns
   * its shape.
   */
  public Shape load(int number, long[] memory) {
    byte[] bytes = table.bytes();
    position = table.start(number);
    int shape = (int) unpack(bytes);
    Arrays.fill(memory, State.NONE);
    for (int place : live.get(shape)) {
      long code = unpack(bytes) - 1;
      memory[place] = code >>> 1 ^ -(code & 1);
    }
    return shapes.get(shape);
  }
}
