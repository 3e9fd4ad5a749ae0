package dev.aion.ui.editor;

import dev.aion.ui.Plugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;

/** Makes a Generic Editor by its public id, since its class is internal to Eclipse. */
public final class EditorFactory implements IExecutableExtensionFactory {
  private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

  @Override
  public Object create() throws CoreException {
    for (IConfigurationElement editor :
        Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.editors")) {
      if (GENERIC_EDITOR.equals(editor.getAttribute("id"))) {
        return editor.createExecutableExtension("class");
      }
    }
    throw Plugin.failure("This Eclipse has no Generic Editor.", null);
  }
}
