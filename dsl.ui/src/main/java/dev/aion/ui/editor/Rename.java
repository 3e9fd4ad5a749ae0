package dev.aion.ui.editor;

import dev.aion.dsl.Lines;
import dev.aion.dsl.ide.Edit;
import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Span;
import dev.aion.ui.Plugin;
import java.util.List;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/** Lets the name at the caret be edited in place, at all its occurrences, and then renames it. */
public final class Rename extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, Session session, Span selection) {
    session.ask(
        (analysis, unused) ->
            analysis.occurrences().like(selection.start()).stream().map(Names.Name::span).toList(),
        spans -> {
          if (spans.isEmpty()) {
            editor
                .getAdapter(IEditorStatusLine.class)
                .setMessage(true, "There is no name at the caret.", null);
          } else if (mayChange(editor)) {
            try {
              edit(
                  editor,
                  session,
                  spans,
                  spans.stream()
                      .filter(Span.at(selection.start())::touches)
                      .findFirst()
                      .orElseThrow());
            } catch (BadLocationException impossible) {
              throw new IllegalStateException(impossible);
            }
          }
        });
  }

  private static void edit(ITextEditor editor, Session session, List<Span> spans, Span name)
      throws BadLocationException {
    IDocument document = session.viewer().getDocument();
    String before = document.get();
    LinkedPosition own = new LinkedPosition(document, name.start(), name.length(), 0);
    LinkedPositionGroup group = new LinkedPositionGroup();
    for (Span span : spans) {
      group.addPosition(
          span.equals(name)
              ? own
              : new LinkedPosition(
                  document, span.start(), span.length(), LinkedPositionGroup.NO_STOP));
    }
    LinkedModeModel model = new LinkedModeModel();
    model.addGroup(group);
    model.forceInstall();
    model.addLinkingListener(
        new ILinkedModeListener() {
          @Override
          public void left(LinkedModeModel left, int flags) {
            // Only Enter moves the caret to the exit. Escape, or any other way out, gives the edit
            // up.
            boolean confirmed = (flags & UPDATE_CARET) != 0;
            String typed =
                own.isDeleted()
                    ? ""
                    : document.get().substring(own.offset, own.offset + own.length);
            if (document
                .get()
                .equals(
                    Edit.apply(
                        before, spans.stream().map(span -> new Edit(span, typed)).toList()))) {
              Plugin.later(
                  () -> finish(editor, before, name, confirmed ? typed.strip() : name.of(before)));
            }
          }

          @Override
          public void suspend(LinkedModeModel suspended) {}

          @Override
          public void resume(LinkedModeModel resumed, int flags) {}
        });
    DocumentUndoManagerRegistry.getDocumentUndoManager(document).commit();
    LinkedModeUI linked = new EditorLinkedModeUI(model, session.viewer());
    linked.setExitPosition(session.viewer(), name.start(), 0, LinkedPositionGroup.NO_STOP);
    linked.enter();
    giveUpOnLeaving(model, session.viewer());
    editor
        .getAdapter(IEditorStatusLine.class)
        .setMessage(false, "Type the new name and press Enter.", null);
  }

  /** Eclipse would go on until a key is typed elsewhere, and the unchecked name would then stay. */
  private static void giveUpOnLeaving(LinkedModeModel model, ITextViewer viewer) {
    StyledText widget = viewer.getTextWidget();
    IDocument document = viewer.getDocument();
    Listener watch =
        new Listener() {
          @Override
          public void handleEvent(Event event) {
            if (!LinkedModeModel.hasInstalledModel(document)) {
              widget.removeListener(event.type, this);
              return;
            }
            Plugin.later(
                () -> {
                  if (!widget.isDisposed()
                      && (event.type == SWT.FocusOut
                          || !model.anyPositionContains(viewer.getSelectedRange().x))) {
                    model.exit(ILinkedModeListener.NONE);
                  }
                });
          }
        };
    widget.addListener(ST.CaretMoved, watch);
    widget.addListener(SWT.FocusOut, watch);
  }

  /** Takes the typing back, so that the renaming is checked, and is one step for Undo. */
  private static void finish(ITextEditor editor, String before, Span name, String newName) {
    Session session = Session.of(editor).orElse(null);
    if (session == null) {
      return;
    }
    IDocument document = session.viewer().getDocument();
    // If it is given up, the caret keeps its line and, as far as possible, its column.
    Lines edited = new Lines(document.get());
    int now = session.viewer().getSelectedRange().x;
    int caret = new Lines(before).offset(edited.line(now), edited.column(now));
    IDocumentUndoManager history = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
    try {
      while (!document.get().equals(before) && history.undoable()) {
        history.undo();
      }
    } catch (ExecutionException failure) {
      Plugin.log(failure);
    }
    boolean renames = !newName.isEmpty() && !newName.equals(name.of(before));
    editor.selectAndReveal(renames ? name.start() : caret, 0);
    editor.getAdapter(IEditorStatusLine.class).setMessage(false, "", null);
    if (renames) {
      session.navigate(
          navigation -> navigation.rename(name.start(), newName),
          places -> Renaming.perform(editor, places, newName));
    }
  }
}
