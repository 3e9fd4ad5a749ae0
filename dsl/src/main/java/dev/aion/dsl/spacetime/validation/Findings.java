package dev.aion.dsl.spacetime.validation;

import dev.aion.dsl.spacetime.flat.Place;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.Loop;
import dev.aion.dsl.spacetime.syntax.Parallel;
import dev.aion.dsl.spacetime.syntax.Space;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.SyntaxPackage;
import dev.aion.dsl.spacetime.syntax.Universe;
import dev.aion.dsl.xtext.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.TextRegion;

/** What is wrong with one file. A process is checked wherever it is run, but reported once. */
public final class Findings {
  private static final Set<String> WARNINGS =
      Set.of(Codes.UNUSED, Codes.PRIVATE, Codes.HIDDEN_ACCESS, Codes.UNANNOTATED);

  private final Map<List<Object>, Finding> all = new LinkedHashMap<>();
  private int errors;

  /** A place that helps to explain a finding. */
  public record Note(EObject element, String message) {}

  /**
   * One problem.
   *
   * @param suggestion text for a quick fix; perhaps empty
   */
  public record Finding(
      String code, String message, ITextRegion region, String suggestion, List<Note> notes) {
    public boolean isError() {
      return !WARNINGS.contains(code);
    }
  }

  public void add(String code, String message, EObject element) {
    add(code, message, new Place(element, element));
  }

  public void add(String code, String message, Place place) {
    add(code, message, place, "", List.of());
  }

  /** A problem in another file is reported where this one leads to it. */
  public void add(String code, String message, Place place, String suggestion, List<Note> notes) {
    if (place.isHome()) {
      add(new Finding(code, message, region(place.anchor()), suggestion, notes));
    } else if (!WARNINGS.contains(code)) {
      add(new Finding(code, message + place.elsewhere(), region(place.anchor()), "", notes));
    }
  }

  public void add(Finding finding) {
    all.putIfAbsent(
        List.of(finding.code, finding.region.getOffset(), finding.region.getLength()), finding);
    errors += finding.isError() ? 1 : 0;
  }

  /** Reports a name that means nothing, with the nearest one that does. */
  public void unknown(String code, String message, Place place, String name, List<String> known) {
    Optional<String> nearest = Spelling.nearest(name, known).filter(each -> !each.equals(name));
    add(
        code,
        message + nearest.map(each -> ". Did you mean `" + each + "`?").orElse(""),
        place,
        nearest.orElse(""),
        List.of());
  }

  /** How often an error has been added, repeats included. */
  public int errors() {
    return errors;
  }

  public List<Finding> all() {
    return List.copyOf(all.values());
  }

  /** A symbol is marked at its name, and a block at its first word. */
  private static ITextRegion region(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    if (element instanceof Symbol symbol && symbol.getName() != null) {
      node =
          NodeModelUtils.findNodesForFeature(element, SyntaxPackage.Literals.SYMBOL__NAME).get(0);
    } else if (element instanceof Loop
        || element instanceof Parallel
        || element instanceof Universe
        || element instanceof Space) {
      node = Members.tokens(element).get(0);
    }
    return new TextRegion(node.getOffset(), node.getLength());
  }
}
