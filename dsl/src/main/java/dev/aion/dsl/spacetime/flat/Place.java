package dev.aion.dsl.spacetime.flat;

import dev.aion.dsl.spacetime.scoping.Classes;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.Universe;
import dev.aion.dsl.xtext.Nodes;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Where a piece of an inlined process was written.
 *
 * @param anchor the element itself if it is in the file being checked, or else what leads to it
 */
public record Place(EObject element, EObject anchor) {
  public boolean isHome() {
    return element == anchor;
  }

  /** Names the other file, as an aside; empty at home. */
  public String elsewhere() {
    return isHome()
        ? ""
        : " (in "
            + Members.owner(element).getName()
            + ", "
            + Classes.fileName(element)
            + ":"
            + NodeModelUtils.getNode(element).getStartLine()
            + ")";
  }

  /** The element in short, between backquotes. */
  public String quoted() {
    return element instanceof Universe ? "the universe" : "`" + Nodes.excerpt(element) + "`";
  }
}
