package dev.aion.dsl.stream.expansion;

import dev.aion.solver.Diagnostic;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/** Collects problems, one of a code for each place, however often the place is expanded. */
final class Problems {
  /** Gives up the statement at hand. Its cause has been reported, here or by another check. */
  static final class AbandonedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AbandonedException() {
      super(null, null, false, false);
    }
  }

  private record Key(EObject place, String code) {}

  private final Map<Key, Problem> found = new LinkedHashMap<>();
  private boolean incomplete;

  /** Records an error; the caller throws what this returns. */
  AbandonedException error(EObject place, String code, String message) {
    add(place, Diagnostic.Severity.ERROR, code, message);
    return new AbandonedException();
  }

  void warning(EObject place, String code, String message) {
    add(place, Diagnostic.Severity.WARNING, code, message);
  }

  private void add(EObject place, Diagnostic.Severity severity, String code, String message) {
    found.putIfAbsent(new Key(place, code), new Problem(place, severity, code, message));
  }

  /** Does the work; false if it had to be abandoned. */
  boolean attempt(Runnable work) {
    try {
      work.run();
      return true;
    } catch (AbandonedException abandoned) {
      incomplete = true;
      return false;
    }
  }

  /** Whether some part of the model is missing from the expansion. */
  boolean isIncomplete() {
    return incomplete;
  }

  List<Problem> all() {
    return List.copyOf(found.values());
  }
}
