package dev.aion.ui.start;

import dev.aion.dsl.ide.pages.Manual;
import dev.aion.ui.Plugin;
import dev.aion.ui.build.Nature;
import dev.aion.ui.help.ManualView;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Collections;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Creates Aion projects. Call it off the UI thread. */
final class Projects {
  static final String EXAMPLES_NAME = "aion-examples";

  private static final String EXAMPLES = "examples/";

  private Projects() {}

  /** A null location means the workspace's own folder. */
  static void create(IProject project, URI location, boolean withExamples) throws CoreException {
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(location);
    project.create(description, null);
    project.open(null);
    project.setDefaultCharset("UTF-8", null);
    Nature.addTo(project);
    if (withExamples) {
      copy(EXAMPLES, project);
    }
  }

  /** A file that is already there is the user's, and stays. */
  private static void copy(String directory, IContainer target) throws CoreException {
    for (String entry : Collections.list(Plugin.bundle().getEntryPaths(directory))) {
      IPath name = IPath.fromPortableString(entry.substring(directory.length()));
      if (entry.endsWith("/")) {
        IFolder folder = target.getFolder(name);
        if (!folder.exists()) {
          folder.create(false, true, null);
        }
        copy(entry, folder);
      } else if (!target.getFile(name).exists()) {
        try (InputStream in = Plugin.bundle().getEntry(entry).openStream()) {
          target.getFile(name).create(in, false, null);
        } catch (IOException failure) {
          throw Plugin.failure("Cannot copy the example " + name, failure);
        }
      }
    }
  }

  /**
   * In a workspace without projects, creates the examples, and opens one beside the welcome page.
   */
  static void offerExamples() {
    ICoreRunnable offer =
        monitor -> {
          IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
          if (root.getProjects().length == 0) {
            IProject project = root.getProject(EXAMPLES_NAME);
            create(project, null, true);
            Plugin.later(() -> open(project.getFile("stream/river-crossing.stcsp")));
            Plugin.later(() -> ManualView.show(Manual.WELCOME));
          }
        };
    Job.create("Creating the Aion examples", offer).schedule();
  }

  /** Reveals and opens a file, on the UI thread. */
  static void open(IFile file) {
    try {
      BasicNewResourceWizard.selectAndReveal(file, Plugin.page().getWorkbenchWindow());
      IDE.openEditor(Plugin.page(), file);
    } catch (PartInitException failure) {
      Plugin.show(failure);
    }
  }
}
