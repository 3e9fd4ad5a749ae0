package dev.aion.ui.editor;

import dev.aion.ui.Plugin;
import dev.aion.ui.preferences.Choices;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.source.ISourceViewerExtension4;

/**
 * Completion, on request only. The Generic Editor would open it on every letter, and Enter would
 * then accept a proposal where a new line was meant. It asks on a background thread.
 */
public final class Assist implements IContentAssistProcessor {
  /** The viewers whose latest proposals nobody has asked for. */
  private static final Set<ITextViewer> UNASKED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /** The assistant can be reached only from its events, so its first opening is left empty. */
  static void openOnlyOnRequest(ITextViewer viewer) {
    if (viewer instanceof ISourceViewerExtension4 source
        && source.getContentAssistantFacade() != null) {
      source
          .getContentAssistantFacade()
          .addCompletionListener(
              new ICompletionListener() {
                @Override
                public void assistSessionStarted(ContentAssistEvent event) {
                  if (event.isAutoActivated) {
                    UNASKED.add(viewer);
                    Plugin.later(
                        () -> ((ContentAssistant) event.assistant).enableAutoActivation(false));
                  } else {
                    UNASKED.remove(viewer);
                  }
                }

                @Override
                public void assistSessionEnded(ContentAssistEvent event) {}

                @Override
                public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {}
              });
    }
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return Session.of(viewer)
        .filter(session -> !UNASKED.contains(viewer))
        .flatMap(
            session ->
                session.await(
                    (analysis, unused) ->
                        Choices.current()
                            .proposals(analysis, Math.min(offset, analysis.text().length()))))
        .orElse(List.of())
        .stream()
        .map(Completion::new)
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
