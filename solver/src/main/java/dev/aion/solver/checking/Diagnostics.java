package dev.aion.solver.checking;

import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Collects what is wrong with one model, in all its files. A place that is checked many times, as
 * in a loop that is written out, is reported once for each code.
 */
public final class Diagnostics {
  /** Nobody reads more of one code, and wording one can take a pass over the file. */
  public static final int MOST_OF_A_CODE = 100;

  private record Key(Location location, String code) {}

  /** Gives up the construct at hand. Its cause has been reported, here or by another check. */
  public static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Abandoned() {
      super(null, null, false, false);
    }
  }

  private final Map<Key, Finding> found = new LinkedHashMap<>();
  private final Map<String, Integer> counts = new HashMap<>();
  private int errors;
  private boolean incomplete;

  /** Returns the finding, to be described further. */
  public Finding add(Finding finding) {
    errors += finding.isError() ? 1 : 0;
    if (!isFull(finding.code())
        && found.putIfAbsent(new Key(finding.location(), finding.code()), finding) == null) {
      counts.merge(finding.code(), 1, Integer::sum);
    }
    return finding;
  }

  public Finding error(Location place, String code, String message) {
    return add(Finding.error(place, code, message));
  }

  public Finding warning(Location place, String code, String message) {
    return add(new Finding(place, Diagnostic.Severity.WARNING, code, message));
  }

  /** Reports an error. The caller throws what this returns, which {@link #attempt} catches. */
  public Abandoned reject(Location place, String code, String message) {
    error(place, code, message);
    return new Abandoned();
  }

  /** Does the work; false if it was abandoned. */
  public boolean attempt(Runnable work) {
    try {
      work.run();
      return true;
    } catch (Abandoned abandoned) {
      incomplete = true;
      return false;
    }
  }

  /** Whether some attempt was abandoned, so that part of the model is missing. */
  public boolean isIncomplete() {
    return incomplete;
  }

  /** Whether more of this code would be dropped, so that a check can spare itself the work. */
  public boolean isFull(String code) {
    return counts.getOrDefault(code, 0) >= MOST_OF_A_CODE;
  }

  /** How often an error has been added, repeats included. Compare it before and after a step. */
  public int errors() {
    return errors;
  }

  /** Whether an error stands. */
  public boolean hasError() {
    return found.values().stream().anyMatch(Finding::isError);
  }

  /** Takes back what a better explanation replaces. Returns whether there was any. */
  public boolean withdraw(Predicate<Finding> which) {
    boolean any = found.values().removeIf(which);
    if (any) {
      counts.clear();
      found.values().forEach(kept -> counts.merge(kept.code(), 1, Integer::sum));
    }
    return any;
  }

  /** By file, and then in the order of the text. */
  public List<Finding> findings() {
    Comparator<Location> order =
        Comparator.comparing(Location::file)
            .thenComparingInt(Location::line)
            .thenComparingInt(Location::column);
    return found.values().stream().sorted(Comparator.comparing(Finding::location, order)).toList();
  }

  /** The same, as hosts report them. */
  public List<Diagnostic> all() {
    return findings().stream().map(Finding::diagnostic).toList();
  }
}
