package dev.aion.ui;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** What all the bundle's parts need of the workbench. */
public final class Plugin {
  public static final String ID = "dev.aion.ui";

  private Plugin() {}

  public static Bundle bundle() {
    return FrameworkUtil.getBundle(Plugin.class);
  }

  public static ImageDescriptor icon(String name) {
    return ImageDescriptor.createFromURL(bundle().getEntry("icons/" + name + ".png"));
  }

  /** Records a fault that the user can do nothing about. */
  public static void log(Throwable fault) {
    ILog.of(bundle()).error(String.valueOf(fault.getMessage()), fault);
  }

  /** Tells the user that something they asked for has failed. */
  public static void show(CoreException failure) {
    StatusManager.getManager().handle(failure.getStatus(), StatusManager.SHOW);
  }

  public static CoreException failure(String message, Throwable cause) {
    return new CoreException(new Status(IStatus.ERROR, ID, message, cause));
  }

  /** Runs the work on the UI thread soon, unless the workbench is gone by then. */
  public static void later(Runnable work) {
    if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(work);
    }
  }

  public static IWorkbenchPage page() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    IWorkbenchWindow active = workbench.getActiveWorkbenchWindow();
    return (active == null ? workbench.getWorkbenchWindows()[0] : active).getActivePage();
  }
}
