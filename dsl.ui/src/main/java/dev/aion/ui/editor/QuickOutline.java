package dev.aion.ui.editor;

import dev.aion.dsl.ide.Outline;
import dev.aion.dsl.ide.Span;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists the model's outline for choosing by name, and goes to the choice. */
public final class QuickOutline extends EditorCommand {
  @Override
  protected void run(ITextEditor editor, Session session, Span selection) {
    session.ask(
        (analysis, unused) ->
            analysis.outline().stream().flatMap(Outline.Item::flattened).toArray(),
        items -> {
          ElementListSelectionDialog dialog =
              new ElementListSelectionDialog(
                  editor.getSite().getShell(),
                  LabelProvider.createTextImageProvider(
                      item -> ((Outline.Item) item).label(),
                      item -> Icons.of(((Outline.Item) item).style())));
          dialog.setTitle("Quick Outline");
          dialog.setMessage("Type the start of a name; * stands for any text:");
          dialog.setElements(items);
          dialog.setHelpAvailable(false);
          if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Outline.Item item) {
            editor.selectAndReveal(item.focus().start(), item.focus().length());
          }
        });
  }
}
