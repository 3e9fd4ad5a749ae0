package dev.aion.solver.qchr.runtime;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/** A run's counts. They are apart from the store, so that they outlive a lack of memory. */
public final class Tally {
  final long[] firings;
  long failures;
  long failedQuantifiers;
  long quantifiers;
  long tableHits;

  /** Grows whenever something is read or changed that the table's key leaves out. */
  long effects;

  /** The characters that this attempt has printed. */
  long printed;

  /** The characters that earlier attempts have printed, which this one leaves out. */
  long shown;

  /** Counts for this many rules. */
  public Tally(int rules) {
    firings = new long[rules];
  }

  /** Forgets the counts, since the run starts again. */
  public void restart() {
    Arrays.fill(firings, 0);
    failures = 0;
    failedQuantifiers = 0;
    quantifiers = 0;
    tableHits = 0;
    shown = Math.max(shown, printed);
    printed = 0;
  }

  /** How often the rule has fired. */
  public long firings(int rule) {
    return firings[rule];
  }

  /** The counts under their names in JSON. */
  public Map<String, Object> statistics() {
    Map<String, Object> statistics = new LinkedHashMap<>();
    statistics.put("failures", failures);
    statistics.put("failedQuantifiers", failedQuantifiers);
    statistics.put("quantifiers", quantifiers);
    statistics.put("firings", Arrays.stream(firings).sum());
    statistics.put("tableHits", tableHits);
    return statistics;
  }

  Tally copy() {
    return since(new Tally(firings.length));
  }

  /** What has been counted since the copy was made. */
  Tally since(Tally earlier) {
    Tally difference = new Tally(firings.length);
    difference.add(this, 1);
    difference.add(earlier, -1);
    return difference;
  }

  void add(Tally other, int sign) {
    Arrays.setAll(firings, rule -> firings[rule] + sign * other.firings[rule]);
    failures += sign * other.failures;
    failedQuantifiers += sign * other.failedQuantifiers;
    quantifiers += sign * other.quantifiers;
  }
}
