package dev.aion.dsl.oz.scoping;

import dev.aion.dsl.xtext.Index;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.impl.DefaultResourceDescriptionStrategy;
import org.eclipse.xtext.util.IAcceptor;

/** A file of the library exports the variables that are visible at its end. */
public final class OzExports extends DefaultResourceDescriptionStrategy {
  /** The library declares a name in backquotes, or in the head of a definition. */
  public static final class Sieve extends Index.Sieve {
    private static final List<String> OPENINGS = List.of("`", "proc {", "fun {", "create ");

    @Override
    public boolean mayExport(String text, String name) {
      if (name.isEmpty()) {
        return true;
      }
      for (int at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
        for (String opening : OPENINGS) {
          if (text.startsWith(opening, at - opening.length())
              && !Character.isLetter(text.charAt(at + name.length()))) {
            return true;
          }
        }
      }
      return false;
    }
  }

  @Override
  public boolean createEObjectDescriptions(EObject root, IAcceptor<IEObjectDescription> acceptor) {
    Declarations.of(root)
        .exported()
        .forEach((name, variable) -> acceptor.accept(EObjectDescription.create(name, variable)));
    return false;
  }
}
