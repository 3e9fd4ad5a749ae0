package dev.aion.dsl.msvl.lowering;

import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.msvl.model.Fault;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** Collects what is wrong with a program, and relates the model's places to the text's elements. */
public final class Findings {
  private final String file;
  private final Map<EObject, Location> places = new HashMap<>();
  private final Map<Location, EObject> elements = new HashMap<>();
  private final Map<List<Object>, Finding> found = new LinkedHashMap<>();

  /**
   * One diagnostic.
   *
   * @param subject the name that a repair needs, or nothing
   * @param other a second place that has a part in it
   */
  public record Finding(
      EObject place,
      boolean isError,
      String code,
      String message,
      String subject,
      Optional<EObject> other) {}

  /** Gives up the statement at hand, whose error has been recorded. */
  static final class Rejection extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Rejection() {
      super("", null, false, false);
    }
  }

  /** Places will name this file. */
  public Findings(String file) {
    this.file = file;
  }

  Location place(EObject element) {
    Location place = places.get(element);
    if (place == null) {
      place = Nodes.location(file, element);
      places.put(element, place);
      elements.putIfAbsent(place, element);
    }
    return place;
  }

  /** The element from which a place of the model was taken. */
  public EObject element(Location place) {
    return elements.get(place);
  }

  /** Records an error; the caller throws what this returns. */
  Rejection reject(EObject place, String code, String message) {
    return reject(place, code, message, "");
  }

  Rejection reject(EObject place, String code, String message, String subject) {
    add(new Finding(place, true, code, message, subject, Optional.empty()));
    return new Rejection();
  }

  Rejection reject(Fault fault) {
    Diagnostic error = fault.diagnostic("");
    return reject(element(error.location()), error.code(), error.message());
  }

  /** Records an error at a place of the model. */
  public void error(Location place, String code, String message, Optional<Location> other) {
    add(new Finding(element(place), true, code, message, "", other.map(this::element)));
  }

  /** Records a warning about a name. */
  public void warn(Location place, String code, String message, String subject) {
    add(new Finding(element(place), false, code, message, subject, Optional.empty()));
  }

  /** Records a warning about two places. */
  public void warn(Location place, String code, String message, Location other) {
    add(new Finding(element(place), false, code, message, "", Optional.of(element(other))));
  }

  /** An element that {@code forall} repeats is reported once. */
  private void add(Finding finding) {
    found.putIfAbsent(List.of(finding.place, finding.code), finding);
  }

  /** In the order in which they were found. */
  public List<Finding> all() {
    return List.copyOf(found.values());
  }
}
