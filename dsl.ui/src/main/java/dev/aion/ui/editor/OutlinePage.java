package dev.aion.ui.editor;

import dev.aion.dsl.ide.Outline;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The outline. Its nodes are positions in the tree, so what is expanded survives an edit. */
final class OutlinePage extends ContentOutlinePage
    implements ITreeContentProvider, Session.Listener {
  private static final int PAGE = 500;
  private static final int MOST_EXPANDED = 100;
  private static final Node ROOT = new Node(null, 0);

  private record Node(Node parent, int index) {}

  private final ITextEditor editor;
  private final Session session;
  private List<Outline.Item> items = List.of();
  private boolean refreshing;

  OutlinePage(ITextEditor editor, Session session) {
    this.editor = editor;
    this.session = session;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setDisplayIncrementally(PAGE);
    tree.setContentProvider(this);
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            node ->
                item(node)
                    .map(
                        item ->
                            item.label() + (item.detail().isEmpty() ? "" : " : " + item.detail()))
                    .orElse(""),
            node -> item(node).map(item -> Icons.of(item.style())).orElse(null)));
    tree.setInput(ROOT);
    session.listen(this);
  }

  @Override
  public void parsed(Session.Structure structure) {
    boolean first = items.isEmpty();
    items = structure.outline();
    refreshing = true;
    getTreeViewer().refresh();
    if (first && items.size() <= MOST_EXPANDED) {
      getTreeViewer().expandToLevel(2);
    }
    refreshing = false;
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (!refreshing) {
      item(event.getStructuredSelection().getFirstElement())
          .ifPresent(item -> editor.selectAndReveal(item.focus().start(), item.focus().length()));
    }
  }

  private Optional<Outline.Item> item(Object element) {
    if (!(element instanceof Node node) || node == ROOT) {
      return Optional.empty();
    }
    List<Outline.Item> siblings = children(node.parent);
    return node.index < siblings.size() ? Optional.of(siblings.get(node.index)) : Optional.empty();
  }

  private List<Outline.Item> children(Object node) {
    return node == ROOT ? items : item(node).map(Outline.Item::children).orElse(List.of());
  }

  @Override
  public Object[] getElements(Object input) {
    return getChildren(input);
  }

  @Override
  public Object[] getChildren(Object parent) {
    return IntStream.range(0, children(parent).size())
        .mapToObj(index -> new Node((Node) parent, index))
        .toArray();
  }

  @Override
  public Object getParent(Object element) {
    return element instanceof Node node ? node.parent : null;
  }

  @Override
  public boolean hasChildren(Object element) {
    return !children(element).isEmpty();
  }

  @Override
  public void dispose() {
    session.forget(this);
    super.dispose();
  }
}
