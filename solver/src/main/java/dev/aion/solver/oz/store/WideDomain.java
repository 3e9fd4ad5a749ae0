package dev.aion.solver.oz.store;

import java.util.Objects;

/**
 * A domain with a bound beyond {@link Domain#LARGEST}. Its intervals, and so {@link #min} and
 * {@link #max}, are those of a hull that holds all its values.
 */
final class WideDomain extends Domain {
  private final Domain hull;
  private final Number least;
  private final Number greatest;

  private WideDomain(Domain hull, Number least, Number greatest) {
    super(hull.ends());
    this.hull = hull;
    this.least = least;
    this.greatest = greatest;
  }

  /** The integers from a bound that is not ordinary upwards. */
  static Domain from(Number low) {
    return of(Integers.compare(low, 0L) > 0 ? range(LARGEST, Long.MAX_VALUE) : INTEGERS, low, null);
  }

  /** The integers up to a bound that is not ordinary. */
  static Domain upTo(Number high) {
    return of(
        Integers.compare(high, 0L) < 0 ? range(Long.MIN_VALUE, -LARGEST) : INTEGERS, null, high);
  }

  /** The hull's values within the bounds, of which null is none; the hull itself if that is all. */
  private static Domain of(Domain hull, Number low, Number high) {
    if (hull.isEmpty()) {
      return hull;
    }
    Number least = tighter(low, hull.least(), 1);
    Number greatest = tighter(high, hull.greatest(), -1);
    if (least != null && greatest != null && Integers.compare(least, greatest) > 0) {
      return range(1, 0);
    }
    return hasEnds(hull, least, greatest) ? hull : new WideDomain(hull, least, greatest);
  }

  private static Number tighter(Number one, Number other, int inwards) {
    return one == null || other != null && Integers.compare(other, one) * inwards > 0 ? other : one;
  }

  private static boolean hasEnds(Domain domain, Number least, Number greatest) {
    return Objects.equals(domain.least(), least) && Objects.equals(domain.greatest(), greatest);
  }

  /** The values that it shares with a domain that is not wide; that very one if they are all. */
  Domain restrict(Domain plain) {
    return of(plain.intersect(hull), least, greatest);
  }

  private Domain narrowed(Domain rest, Number low, Number high) {
    return rest == hull && hasEnds(this, low, high) ? this : of(rest, low, high);
  }

  @Override
  public Number least() {
    return least;
  }

  @Override
  public Number greatest() {
    return greatest;
  }

  @Override
  public boolean isSingle() {
    return least != null && least.equals(greatest);
  }

  @Override
  public boolean admits(Object value) {
    return hull.admits(value)
        && (least == null || Integers.compare(least, value) <= 0)
        && (greatest == null || Integers.compare(value, greatest) <= 0);
  }

  @Override
  public Domain without(long value) {
    return narrowed(hull.without(value), least, greatest);
  }

  @Override
  public Domain without(long[] values, long shift) {
    return narrowed(hull.without(values, shift), least, greatest);
  }

  @Override
  public Domain within(long low, long high) {
    return narrowed(hull.within(low, high), least, greatest);
  }

  @Override
  public Domain intersect(Domain other) {
    return other instanceof WideDomain wide
        ? narrowed(
            hull.intersect(wide.hull),
            tighter(least, wide.least, 1),
            tighter(greatest, wide.greatest, -1))
        : narrowed(hull.intersect(other), least, greatest);
  }
}
