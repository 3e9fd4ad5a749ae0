package dev.aion.dsl.spacetime.validation;

import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.Loop;
import dev.aion.dsl.spacetime.syntax.Parallel;
import dev.aion.dsl.spacetime.syntax.Space;
import dev.aion.dsl.spacetime.syntax.Symbol;
import dev.aion.dsl.spacetime.syntax.SyntaxPackage;
import dev.aion.dsl.spacetime.syntax.Universe;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.dsl.xtext.Spelling;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.checking.Finding;
import dev.aion.solver.spacetime.model.Place;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Words findings for the model's entry. A problem in another file is reported where the entry leads
 * to it, and a warning there is dropped.
 *
 * @param anchor the element of the entry that has led here
 */
public record Reporter(Diagnostics diagnostics, EObject anchor) {
  /** The reporter for whatever the element leads to. */
  public Reporter through(EObject element) {
    return isHome(element) ? new Reporter(diagnostics, element) : this;
  }

  public boolean isHome(EObject element) {
    return element.eResource() == anchor.eResource();
  }

  /** The whole element; of a block, only the first word. */
  public Place place(EObject element) {
    if (!isHome(element)) {
      String file = Links.fileName(element) + ":" + Nodes.location(element).line();
      return new Place(
          place(anchor).location(),
          " (in " + Members.owner(element).getName() + ", " + file + ")",
          Nodes.location(element));
    }
    INode node = NodeModelUtils.getNode(element);
    if (element instanceof Loop
        || element instanceof Parallel
        || element instanceof Universe
        || element instanceof Space) {
      node = NodeModelUtils.findLeafNodeAtOffset(node, node.getOffset());
    }
    Location location = ModelFile.of(element).location(node);
    return new Place(location, "", location);
  }

  /** A symbol is marked at its name. */
  private Place mark(EObject element) {
    Place place = place(element);
    return through(element).anchor instanceof Symbol symbol
        ? new Place(
            Nodes.location(symbol, SyntaxPackage.Literals.SYMBOL__NAME, 0),
            place.elsewhere(),
            place.origin())
        : place;
  }

  public Finding error(EObject element, String code, String message) {
    return mark(element).error(diagnostics, code, message, "");
  }

  /** The hint is for a quick fix. */
  public void warning(EObject element, String code, String message, String hint) {
    if (isHome(element)) {
      diagnostics.warning(mark(element).location(), code, message).hint(hint);
    }
  }

  /** Reports a name that means nothing, with the nearest one in its scope. */
  void unknown(EObject link, String code, String message) {
    List<String> known = new ArrayList<>();
    if (!diagnostics.isFull(code)) {
      Links.scope(link).getAllElements().forEach(each -> known.add(each.getName().toString()));
    }
    String name = Nodes.text(link);
    String nearest = Spelling.nearest(name, known).filter(each -> !each.equals(name)).orElse("");
    String advice = nearest.isEmpty() ? "" : ". Did you mean `" + nearest + "`?";
    mark(link).error(diagnostics, code, message + advice, nearest);
  }
}
