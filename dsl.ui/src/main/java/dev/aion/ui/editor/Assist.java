package dev.aion.ui.editor;

import dev.aion.ui.preferences.Choices;
import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;

/**
 * Completion, on request only. The Generic Editor would open it on every letter, and Enter would
 * then accept a proposal where a new line was meant. It asks on a background thread.
 */
public final class Assist implements IContentAssistProcessor {
  private static boolean following;

  /** Call it on the UI thread; only the first call does anything. */
  static void followRequests() {
    if (following) {
      return;
    }
    following = true;
    PlatformUI.getWorkbench()
        .getService(ICommandService.class)
        .addExecutionListener(
            new IExecutionListener() {
              @Override
              public void preExecute(String command, ExecutionEvent event) {
                if (command.equals(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS)) {
                  Session.completionRequested();
                }
              }

              @Override
              public void postExecuteSuccess(String command, Object result) {}

              @Override
              public void postExecuteFailure(String command, ExecutionException failure) {}

              @Override
              public void notHandled(String command, NotHandledException failure) {}
            });
  }

  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return Session.of(viewer)
        .filter(session -> !session.isTyping())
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
