package dev.aion.dsl.xtext;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;

/** A scope over a language's own tables, which finds one name without listing the others. */
public final class TableScope extends AbstractScope {
  private final Function<String, EObject> find;
  private final Supplier<Map<String, ? extends EObject>> all;

  /**
   * A scope that hides the outer one.
   *
   * @param find gives null for a name that the tables do not have
   */
  public TableScope(
      IScope outer, Function<String, EObject> find, Supplier<Map<String, ? extends EObject>> all) {
    super(outer, false);
    this.find = find;
    this.all = all;
  }

  @Override
  protected Iterable<IEObjectDescription> getAllLocalElements() {
    return all.get().entrySet().stream()
        .map(each -> EObjectDescription.create(each.getKey(), each.getValue()))
        .toList();
  }

  @Override
  protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
    EObject found = find.apply(name.toString());
    return found == null ? List.of() : List.of(EObjectDescription.create(name, found));
  }
}
