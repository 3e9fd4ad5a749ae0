package dev.aion.dsl.stream.lowering;

import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Location;
import org.eclipse.emf.ecore.EObject;

/** What a diagnostic underlines. */
final class Marks {
  private Marks() {}

  /** A declaration's name, or all of anything else. */
  static Location of(EObject place) {
    return Nodes.location(
        place, place instanceof Symbol ? SyntaxPackage.Literals.SYMBOL__NAME : null, 0);
  }
}
