package dev.aion.dsl.spacetime.scoping;

import dev.aion.dsl.host.JavaCode;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.xtext.Index;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.resource.impl.DefaultResourceDescriptionStrategy;
import org.eclipse.xtext.util.IAcceptor;

/** A file exports its classes. Their members are reached through a module of the class. */
public class SpacetimeExports extends DefaultResourceDescriptionStrategy {
  @Override
  public boolean createEObjectDescriptions(
      EObject element, IAcceptor<IEObjectDescription> exports) {
    if (element instanceof ClassDeclaration type && type.getName() != null) {
      exports.accept(EObjectDescription.create(type.getName(), type));
    }
    return element instanceof Document;
  }

  /** Passes a text in which {@code class} is followed by the name, or by a comment. */
  public static class Headers extends Index.Sieve {
    @Override
    public boolean mayExport(String text, String name) {
      for (int at = text.indexOf("class"); at >= 0; at = text.indexOf("class", at)) {
        at += "class".length();
        while (at < text.length() && JavaCode.isSpace(text.charAt(at))) {
          at++;
        }
        if (text.startsWith(name, at) || text.startsWith("/", at)) {
          return true;
        }
      }
      return false;
    }
  }
}
