package dev.aion.dsl.msvl.scoping;

import dev.aion.dsl.msvl.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.TableScope;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;

/** Functions have a name space of their own. A call of a {@link Builtin} is linked to nothing. */
public final class MsvlScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject place, EReference reference) {
    Declarations file = Declarations.of(place);
    if (reference == SyntaxPackage.Literals.MENTION__TARGET) {
      Map<String, EObject> visible = file.inFormula(place);
      return new TableScope(IScope.NULLSCOPE, visible::get, () -> visible);
    }
    return reference == SyntaxPackage.Literals.CALL__FUNCTION
        ? new TableScope(IScope.NULLSCOPE, file.functions()::get, file::functions)
        : new TableScope(
            IScope.NULLSCOPE, name -> file.find(name, place), () -> file.visible(place));
  }
}
