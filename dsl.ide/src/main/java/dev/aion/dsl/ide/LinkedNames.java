package dev.aion.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/**
 * The names of a grammar that refers with cross-references, and declares with {@code name=} or with
 * an occurrence that refers to itself.
 */
public abstract class LinkedNames implements Names {
  /** The style of a named element. */
  protected abstract Style style(EObject declaration);

  @Override
  public List<Name> find(XtextResource resource) {
    List<Name> names = new ArrayList<>();
    resource.getAllContents().forEachRemaining(element -> collect(element, names));
    return names;
  }

  private void collect(EObject element, List<Name> names) {
    EStructuralFeature name = element.eClass().getEStructuralFeature("name");
    if (name != null && element.eGet(name) != null) {
      for (INode node : NodeModelUtils.findNodesForFeature(element, name)) {
        names.add(new Name(Span.of(node), element, style(element), true));
      }
    }
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment() && element.eIsSet(reference)) {
        Object value = element.eGet(reference);
        List<?> targets = value instanceof List<?> many ? many : List.of(value);
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, reference);
        for (int at = 0; at < Math.min(nodes.size(), targets.size()); at++) {
          if (targets.get(at) instanceof EObject target && !target.eIsProxy()) {
            names.add(
                new Name(
                    Span.of(nodes.get(at)),
                    target,
                    style(target),
                    name == null && target == element));
          }
        }
      }
    }
  }
}
