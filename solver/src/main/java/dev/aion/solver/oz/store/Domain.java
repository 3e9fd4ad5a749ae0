package dev.aion.solver.oz.store;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;

/** An immutable set of integers. The extreme long values stand for the two infinities. */
public sealed class Domain permits WideDomain {
  /** The greatest integer that is kept as an end of an interval; see {@link WideDomain}. */
  static final long LARGEST = (1L << 62) - 1;

  /** The least value of a finite domain. */
  public static final long INF = 0;

  /** The greatest value of a finite domain. Products of two such values fit in a long. */
  public static final long SUP = (1 << 27) - 1;

  /** All integers. */
  public static final Domain INTEGERS = range(Long.MIN_VALUE, Long.MAX_VALUE);

  /** All that a finite domain may hold. */
  public static final Domain FINITE = range(INF, SUP);

  /** The integers that no finite domain holds. */
  public static final Domain OUTSIDE =
      new Domain(new long[] {Long.MIN_VALUE, INF - 1, SUP + 1, Long.MAX_VALUE});

  /** The two ends of each interval, ascending, with gaps between; null if the bits are used. */
  private final long[] intervals;

  /** Most domains lie within 0..63, and then have a bit for each value. */
  private final long bits;

  Domain(long[] ends) {
    boolean small = ends.length == 0 || ends[0] >= 0 && ends[ends.length - 1] < Long.SIZE;
    long mask = 0;
    for (int at = 0; small && at < ends.length; at += 2) {
      mask |= mask(ends[at], ends[at + 1]);
    }
    intervals = small ? null : ends;
    bits = mask;
  }

  private Domain(long bits) {
    intervals = null;
    this.bits = bits;
  }

  private static long mask(long low, long high) {
    return -1L << low & -1L >>> (Long.SIZE - 1 - high);
  }

  final long[] ends() {
    if (intervals != null) {
      return intervals;
    }
    long starts = bits & ~(bits << 1);
    long stops = bits & ~(bits >>> 1);
    long[] ends = new long[2 * Long.bitCount(starts)];
    for (int at = 0; at < ends.length; at += 2) {
      ends[at] = Long.numberOfTrailingZeros(starts);
      ends[at + 1] = Long.numberOfTrailingZeros(stops);
      starts &= starts - 1;
      stops &= stops - 1;
    }
    return ends;
  }

  private boolean hasBit(long value) {
    return 0 <= value && value < Long.SIZE && (bits >>> value & 1) != 0;
  }

  /** The integers from low to high; perhaps none. */
  public static Domain range(long low, long high) {
    if (low > high) {
      return new Domain(0L);
    }
    return low >= 0 && high < Long.SIZE
        ? new Domain(mask(low, high))
        : new Domain(new long[] {low, high});
  }

  /** Whether the value is an integer that the methods on longs can take. */
  public static boolean isOrdinary(Object value) {
    return value instanceof Long number && -LARGEST <= number && number <= LARGEST;
  }

  /** The union of finite domains. */
  public static Domain union(List<Domain> domains) {
    List<long[]> intervals = new ArrayList<>();
    for (Domain domain : domains) {
      long[] own = domain.ends();
      for (int at = 0; at < own.length; at += 2) {
        intervals.add(Arrays.copyOfRange(own, at, at + 2));
      }
    }
    intervals.sort(Comparator.comparingLong(interval -> interval[0]));
    long[] ends = new long[2 * intervals.size()];
    int length = 0;
    for (long[] interval : intervals) {
      if (length > 0 && interval[0] <= ends[length - 1] + 1) {
        ends[length - 1] = Math.max(ends[length - 1], interval[1]);
      } else {
        ends[length++] = interval[0];
        ends[length++] = interval[1];
      }
    }
    return new Domain(Arrays.copyOf(ends, length));
  }

  /** Whether it has no value. */
  public boolean isEmpty() {
    return intervals == null && bits == 0;
  }

  /** The least value of a domain that is not empty. */
  public long min() {
    return intervals == null ? Long.numberOfTrailingZeros(bits) : intervals[0];
  }

  /** The greatest value of a domain that is not empty. */
  public long max() {
    return intervals == null
        ? Long.SIZE - 1 - Long.numberOfLeadingZeros(bits)
        : intervals[intervals.length - 1];
  }

  /** Whether a domain that is not empty lies within {@link #FINITE}. */
  public boolean isFinite() {
    return min() >= INF && max() <= SUP;
  }

  /** Whether a domain that is not empty has a least and a greatest value that are longs. */
  public boolean isBounded() {
    return !isInfinity(min()) && !isInfinity(max());
  }

  /** The exact least value, of any size, of a domain that is not empty; null if there is none. */
  public Number least() {
    return isInfinity(min()) ? null : min();
  }

  /** The same for the greatest value. */
  public Number greatest() {
    return isInfinity(max()) ? null : max();
  }

  /** Whether a domain that is not empty has one value. */
  public boolean isSingle() {
    return intervals == null
        ? (bits & bits - 1) == 0
        : intervals[0] == intervals[intervals.length - 1];
  }

  /** The number of values of a finite domain. */
  public long size() {
    if (intervals == null) {
      return Long.bitCount(bits);
    }
    long[] ends = intervals;
    long size = 0;
    for (int at = 0; at < ends.length; at += 2) {
      size += ends[at + 1] - ends[at] + 1;
    }
    return size;
  }

  /** The values of a finite domain, ascending. */
  public List<Long> values() {
    long[] ends = ends();
    List<Long> values = new ArrayList<>();
    for (int at = 0; at < ends.length; at += 2) {
      for (long value = ends[at]; value <= ends[at + 1]; value++) {
        values.add(value);
      }
    }
    return values;
  }

  /** Whether the value is one of these integers. */
  public boolean admits(Object value) {
    if (intervals == null) {
      return value instanceof Long number && hasBit(number);
    }
    if (value instanceof BigInteger big) {
      return intervalOf(big.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE) >= 0;
    }
    return value instanceof Long number && intervalOf(number) >= 0;
  }

  /** Whether this finite domain shares a value with another that is shifted. */
  public boolean meets(Domain other, long shift) {
    if (intervals == null && other.intervals == null) {
      return Math.abs(shift) < Long.SIZE
          && (bits & (shift < 0 ? other.bits >>> -shift : other.bits << shift)) != 0;
    }
    long[] ends = ends();
    long[] others = other.ends();
    for (int mine = 0, theirs = 0; mine < ends.length && theirs < others.length; ) {
      if (ends[mine + 1] < others[theirs] + shift) {
        mine += 2;
      } else if (others[theirs + 1] + shift < ends[mine]) {
        theirs += 2;
      } else {
        return true;
      }
    }
    return false;
  }

  private int intervalOf(long value) {
    long[] ends = intervals;
    for (int at = 0; at < ends.length && ends[at] <= value; at += 2) {
      if (value <= ends[at + 1]) {
        return at;
      }
    }
    return -1;
  }

  /** The domain without a value that is not an infinity; this very one if nothing changes. */
  public Domain without(long value) {
    if (intervals == null) {
      return hasBit(value) ? new Domain(bits & ~(1L << value)) : this;
    }
    long[] ends = intervals;
    int at = intervalOf(value);
    if (at < 0) {
      return this;
    }
    boolean keepsLower = ends[at] < value;
    boolean keepsUpper = value < ends[at + 1];
    long[] rest = new long[ends.length - 2 + (keepsLower ? 2 : 0) + (keepsUpper ? 2 : 0)];
    System.arraycopy(ends, 0, rest, 0, at);
    int length = at;
    if (keepsLower) {
      rest[length++] = ends[at];
      rest[length++] = value - 1;
    }
    if (keepsUpper) {
      rest[length++] = value + 1;
      rest[length++] = ends[at + 1];
    }
    System.arraycopy(ends, at + 2, rest, length, rest.length - length);
    return new Domain(rest);
  }

  /** The same without several values, which ascend, each moved by the shift. */
  public Domain without(long[] values, long shift) {
    if (intervals == null) {
      long rest = bits;
      for (long value : values) {
        rest &= hasBit(value + shift) ? ~(1L << value + shift) : -1L;
      }
      return rest == bits ? this : new Domain(rest);
    }
    if (values.length == 1) {
      return without(values[0] + shift);
    }
    long[] gaps = new long[2 * values.length + 2];
    int length = 0;
    long low = Long.MIN_VALUE;
    for (long value : values) {
      if (low < value + shift) {
        gaps[length++] = low;
        gaps[length++] = value + shift - 1;
      }
      low = value + shift + 1;
    }
    gaps[length++] = low;
    gaps[length++] = Long.MAX_VALUE;
    return intersect(new Domain(Arrays.copyOf(gaps, length)));
  }

  /** The values from low to high; this very domain if they are all of its own. */
  public Domain within(long low, long high) {
    if (low <= min() && max() <= high) {
      return this;
    }
    Domain bounds = range(Math.max(low, min()), Math.min(high, max()));
    return intervals != null && intervals.length == 2 ? bounds : intersect(bounds);
  }

  /** The common values; this very domain if they are all of its own. */
  public Domain intersect(Domain other) {
    if (intervals == null && other.intervals == null) {
      return (bits & ~other.bits) == 0 ? this : new Domain(bits & other.bits);
    }
    if (other instanceof WideDomain wide) {
      return wide.restrict(this);
    }
    long[] ends = ends();
    long[] others = other.ends();
    long[] common = new long[ends.length + others.length];
    int length = 0;
    for (int mine = 0, theirs = 0; mine < ends.length && theirs < others.length; ) {
      long low = Math.max(ends[mine], others[theirs]);
      long high = Math.min(ends[mine + 1], others[theirs + 1]);
      if (low <= high) {
        common[length++] = low;
        common[length++] = high;
      }
      if (high == ends[mine + 1]) {
        mine += 2;
      } else {
        theirs += 2;
      }
    }
    return Arrays.equals(common, 0, length, ends, 0, ends.length)
        ? this
        : new Domain(Arrays.copyOf(common, length));
  }

  @Override
  public String toString() {
    long[] ends = ends();
    StringJoiner text = new StringJoiner(" ");
    for (int at = 0; at < ends.length; at += 2) {
      String low = end(at == 0 ? least() : (Number) ends[at]);
      String high = end(at + 2 == ends.length ? greatest() : (Number) ends[at + 1]);
      text.add(!low.isEmpty() && low.equals(high) ? low : low + ".." + high);
    }
    return text.toString();
  }

  private static String end(Number value) {
    return value == null ? "" : value.toString().replace('-', '~');
  }

  private static boolean isInfinity(long value) {
    return value == Long.MIN_VALUE || value == Long.MAX_VALUE;
  }
}
