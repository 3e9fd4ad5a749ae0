package dev.aion.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.XtextResource;

/** An outline whose entries nest as their elements do in the syntax tree. */
public abstract class NestedOutline implements Outline {
  /** The element's entry, if it has one. If not, the inner entries take its place. */
  protected abstract Optional<Item> item(EObject element, List<Item> inner);

  @Override
  public List<Item> of(XtextResource resource) {
    EObject root = resource.getParseResult().getRootASTElement();
    return root == null ? List.of() : within(root);
  }

  private List<Item> within(EObject parent) {
    List<Item> items = new ArrayList<>();
    for (EObject child : parent.eContents()) {
      List<Item> inner = within(child);
      item(child, inner).ifPresentOrElse(items::add, () -> items.addAll(inner));
    }
    items.sort(Comparator.comparingInt(item -> item.span().start()));
    return items;
  }
}
