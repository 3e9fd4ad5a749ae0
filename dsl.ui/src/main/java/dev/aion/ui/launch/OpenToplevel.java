package dev.aion.ui.launch;

import dev.aion.dsl.Toplevel;
import dev.aion.dsl.ide.Span;
import dev.aion.ui.Buffers;
import dev.aion.ui.ModelType;
import dev.aion.ui.Plugin;
import dev.aion.ui.editor.EditorCommand;
import dev.aion.ui.editor.Session;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;

/** Opens the toplevel of the model in the editor in the Console, if its language has one. */
public final class OpenToplevel extends EditorCommand {
  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(
        HandlerUtil.getVariable(context, ISources.ACTIVE_EDITOR_NAME) instanceof IEditorPart editor
            && editor.getEditorInput() != null
            && ModelType.of(editor.getEditorInput().getName())
                .filter(Toplevel.class::isInstance)
                .isPresent());
  }

  @Override
  protected void run(ITextEditor editor, Session session, Span selection) {
    editor.doSave(new NullProgressMonitor());
    Buffers.file(session.viewer().getDocument()).ifPresent(OpenToplevel::open);
  }

  private static void open(Path model) {
    try {
      List<String> command = ChildJvm.java(Optional.empty());
      command.add(1, "-Daion.parent=" + ProcessHandle.current().pid());
      command.addAll(List.of("repl", "--", model.getFileName().toString()));
      Process process =
          DebugPlugin.exec(command.toArray(String[]::new), model.getParent().toFile());
      ILaunch launch = new Launch(null, ILaunchManager.RUN_MODE, null);
      launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, "UTF-8");
      DebugPlugin.getDefault().getLaunchManager().addLaunch(launch);
      DebugPlugin.newProcess(
          launch,
          process,
          "Toplevel of " + model.getFileName(),
          Map.of(
              IProcess.ATTR_PROCESS_TYPE,
              "aion",
              DebugPlugin.ATTR_WORKING_DIRECTORY,
              model.getParent().toString()));
    } catch (CoreException failure) {
      Plugin.show(failure);
    }
  }
}
