package dev.aion.ui.launch;

import dev.aion.ui.Plugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut2;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Run As: reuses a model's launch configuration, or makes one with the defaults. */
public final class Shortcut implements ILaunchShortcut2 {
  @Override
  public IResource getLaunchableResource(ISelection selection) {
    return selection instanceof IStructuredSelection items
        ? Adapters.adapt(items.getFirstElement(), IResource.class)
        : null;
  }

  @Override
  public IResource getLaunchableResource(IEditorPart editor) {
    return Adapters.adapt(editor.getEditorInput(), IResource.class);
  }

  /** Null leaves it to Eclipse, which finds configurations by their mapped resources. */
  @Override
  public ILaunchConfiguration[] getLaunchConfigurations(ISelection selection) {
    return null;
  }

  @Override
  public ILaunchConfiguration[] getLaunchConfigurations(IEditorPart editor) {
    return null;
  }

  @Override
  public void launch(ISelection selection, String mode) {
    launch(getLaunchableResource(selection), mode);
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(getLaunchableResource(editor), mode);
  }

  private static void launch(IResource model, String mode) {
    try {
      ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
      ILaunchConfigurationType type = manager.getLaunchConfigurationType(Settings.TYPE);
      String path = model.getFullPath().toPortableString();
      List<ILaunchConfiguration> existing = new ArrayList<>();
      for (ILaunchConfiguration configuration : manager.getLaunchConfigurations(type)) {
        if (configuration.getAttribute(Settings.MODEL, "").equals(path)) {
          existing.add(configuration);
        }
      }
      if (existing.isEmpty()) {
        ILaunchConfigurationWorkingCopy fresh =
            type.newInstance(null, manager.generateLaunchConfigurationName(model.getName()));
        Settings.of(path).write(fresh);
        existing.add(fresh.doSave());
      }
      choose(existing).ifPresent(configuration -> DebugUITools.launch(configuration, mode));
    } catch (CoreException failure) {
      Plugin.show(failure);
    }
  }

  private static Optional<ILaunchConfiguration> choose(List<ILaunchConfiguration> configurations) {
    if (configurations.size() == 1) {
      return Optional.of(configurations.get(0));
    }
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            Plugin.page().getWorkbenchWindow().getShell(),
            LabelProvider.createTextProvider(each -> ((ILaunchConfiguration) each).getName()));
    dialog.setTitle("Run Aion Model");
    dialog.setMessage("This model has several configurations. Choose one:");
    dialog.setElements(configurations.toArray());
    return dialog.open() == Window.OK
        ? Optional.of((ILaunchConfiguration) dialog.getFirstResult())
        : Optional.empty();
  }
}
