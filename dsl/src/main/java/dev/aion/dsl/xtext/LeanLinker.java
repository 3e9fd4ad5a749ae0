package dev.aion.dsl.xtext;

import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.diagnostics.IDiagnosticConsumer;
import org.eclipse.xtext.linking.impl.AbstractLinker;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.OnChangeEvictingCache;

/** Spares a resource the passes over its tree that Xtext makes for cases that we do not have. */
final class LeanLinker extends AbstractLinker {
  private LeanLinker() {}

  /** A tree is never edited, only parsed anew, so its cache need not listen to every element. */
  private static final class UnwatchedCache extends OnChangeEvictingCache.CacheAdapter {
    @Override
    protected void addAdapter(Notifier element) {}
  }

  /** Call this before the resource is loaded. */
  static void fit(XtextResource resource, Grammar grammar) {
    resource.eAdapters().add(new UnwatchedCache());
    if (EcoreUtil2.getAllContentsOfType(grammar, CrossReference.class).isEmpty()) {
      resource.setLinker(new LeanLinker());
    }
  }

  /** The grammar has no cross-reference, so there is nothing to link. */
  @Override
  public void linkModel(EObject model, IDiagnosticConsumer problems) {}
}
