package dev.aion.dsl.spacetime.flat;

import dev.aion.dsl.spacetime.scoping.Classes;
import org.eclipse.emf.ecore.EObject;
import dev.aion.dsl.spacetime.scoping.Members;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import dev.aion.dsl.xtext.Nodes;
/**
 * Where a piece of an inlined process was written.
 *
 * @param anchor the element itself if it is in the file being checked, or else what leads to it
 */
public record Place(EObject element, EObject anchor) {
  public boolean isHome() { return element == anchor; }

  /** Names the other file, as an aside; empty at home. */
  public String elsewhere() {
    return isHome() ? "" : " (in " + Members.owner(element).getName() + ", " + Classes.fileName(element) + ":" + NodeModelUtils.getNode(element).getStartLine() + ")";
  }

  /** The element in short, between backquotes. */
  public String quoted() { return element instanceof Universe ? "the universe" : "`" + Nodes.excerpt(element) + "`"; }
}
