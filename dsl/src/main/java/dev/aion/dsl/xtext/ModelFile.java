package dev.aion.dsl.xtext;

import dev.aion.dsl.Lines;
import dev.aion.dsl.Source;
import dev.aion.solver.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.OnChangeEvictingCache;
import org.eclipse.xtext.util.Triple;

/** One version of one file, parsed. It is never edited, and its links are resolved on demand. */
public class ModelFile extends LazyLinkingResource {
  private Source source;
  private Optional<Path> path;
  private Lines lines;

  /** Xtext's own would listen to every element, to learn of edits that never come. */
  private static final class UnwatchedCache extends OnChangeEvictingCache.CacheAdapter {
    @Override
    protected void addAdapter(Notifier element) {}
  }

  /** The file that the element is in. */
  public static ModelFile of(EObject element) {
    return (ModelFile) element.eResource();
  }

  /** A byte-order mark that an editor left in reads as a space, which keeps the offsets. */
  void parse(Source text, Optional<Path> file) {
    source = text;
    path = file;
    lines = new Lines(source.text());
    eAdapters().add(new UnwatchedCache());
    String unmarked =
        source.text().startsWith(Source.MARK) ? " " + source.text().substring(1) : source.text();
    try {
      load(new LazyStringInputStream(unmarked, "UTF-8"), Map.of(OPTION_ENCODING, "UTF-8"));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  /** The text, under the name that locations give it. */
  public Source source() {
    return source;
  }

  /** The absolute path; empty for a library's file, and for text that is not saved anywhere. */
  public Optional<Path> path() {
    return path;
  }

  public boolean isLibrary() {
    return Library.SCHEME.equals(getURI().scheme());
  }

  /** The model that this file was loaded for. A library's files have one of their own. */
  public ModelSet model() {
    return (ModelSet) getResourceSet();
  }

  /** Null only if the parser could make nothing of the text. */
  public <T extends EObject> T root(Class<T> type) {
    return type.cast(getParseResult().getRootASTElement());
  }

  public Lines lines() {
    return lines;
  }

  public Location location(int start, int end) {
    return lines.location(source.name(), start, end);
  }

  /** Where the node stands, without the comments before it. */
  public Location location(INode node) {
    return location(node.getOffset(), node.getEndOffset());
  }

  /** The innermost element of the type that covers the place. */
  public <T extends EObject> Optional<T> elementAt(Location place, Class<T> type) {
    INode node =
        NodeModelUtils.findLeafNodeAtOffset(getParseResult().getRootNode(), lines.start(place));
    for (EObject element = NodeModelUtils.findActualSemanticObjectFor(node);
        element != null;
        element = element.eContainer()) {
      if (type.isInstance(element)
          && NodeModelUtils.getNode(element).getEndOffset() >= lines.end(place)) {
        return Optional.of(type.cast(element));
      }
    }
    return Optional.empty();
  }

  /** Every thread shares a library's files, so only one at a time resolves a link in them. */
  @Override
  public EObject getEObject(String fragment) {
    synchronized (getResourceSet()) {
      return super.getEObject(fragment);
    }
  }

  /** Each language's checks report a name that means nothing, in their own words. */
  @Override
  protected void createAndAddDiagnostic(Triple<EObject, EReference, INode> link) {}
}
