package dev.aion.ui.editor;

import dev.aion.dsl.ide.Analysis;
import dev.aion.solver.Cancellation;
import dev.aion.ui.Plugin;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Tells a view, while it can be seen, when the model in front is another or has been checked anew.
 */
final class FrontModel implements IPartListener2, Session.Listener {
  private final IViewPart view;
  private final Runnable changed;
  private Session session;

  FrontModel(IViewPart view, Runnable changed) {
    this.view = view;
    this.changed = changed;
  }

  void start() {
    view.getSite().getPage().addPartListener(this);
    partActivated(null);
  }

  void stop() {
    view.getSite().getPage().removePartListener(this);
    session().ifPresent(last -> last.forget(this));
    session = null;
  }

  Optional<Session> session() {
    return Optional.ofNullable(session);
  }

  /** Asks about the model in front, and acts on the answer if that is still in front. */
  <T> void ask(BiFunction<Analysis, Cancellation, T> question, Consumer<T> action) {
    Session asked = session;
    if (asked != null && view.getSite().getPage().isPartVisible(view)) {
      asked.ask(
          question,
          answer -> {
            if (asked == session) {
              action.accept(answer);
            }
          });
    }
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    Session front = Session.of(view.getSite().getPage().getActiveEditor()).orElse(session);
    if (front != session) {
      session().ifPresent(last -> last.forget(this));
      session = front;
      session.listen(this);
      changed.run();
    }
  }

  @Override
  public void partVisible(IWorkbenchPartReference part) {
    if (part.getPart(false) == view) {
      Plugin.later(changed);
    }
  }

  @Override
  public void leaving(IDocument document) {
    session.forget(this);
    session = null;
    changed.run();
  }

  @Override
  public void validated(String text, List<Analysis.Problem> problems) {
    changed.run();
  }
}
