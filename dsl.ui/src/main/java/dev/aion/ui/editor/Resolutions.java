package dev.aion.ui.editor;

import dev.aion.ui.Plugin;
import dev.aion.ui.build.Markers;
import dev.aion.ui.build.Repair;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** The quick fixes of markers: in the editor, its hovers and the Problems view. */
public final class Resolutions implements IMarkerResolutionGenerator2 {
  private record Resolution(Repair repair) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return repair.title();
    }

    @Override
    public void run(IMarker marker) {
      try {
        ITextEditor editor =
            Adapters.adapt(IDE.openEditor(Plugin.page(), marker), ITextEditor.class);
        if (editor != null && EditorCommand.mayChange(editor)) {
          Edits.apply(editor.getDocumentProvider().getDocument(editor.getEditorInput()), repair);
        }
      } catch (PartInitException failure) {
        Plugin.show(failure);
      }
    }
  }

  @Override
  public boolean hasResolutions(IMarker marker) {
    return !Markers.repairs(marker).isEmpty();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return Markers.repairs(marker).stream().map(Resolution::new).toArray(IMarkerResolution[]::new);
  }
}
