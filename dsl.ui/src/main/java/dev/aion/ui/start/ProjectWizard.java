package dev.aion.ui.start;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Creates an Aion project: an empty one or, with the extension's data, one of the examples. */
public final class ProjectWizard extends BasicNewResourceWizard implements IExecutableExtension {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
  private IConfigurationElement extension;
  private boolean examples;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    extension = element;
    examples = data != null;
  }

  @Override
  public void addPages() {
    setWindowTitle("New " + extension.getAttribute("name"));
    setNeedsProgressMonitor(true);
    page.setTitle(extension.getAttribute("name"));
    page.setDescription(extension.getChildren("description")[0].getValue());
    page.setInitialProjectName(examples ? Projects.EXAMPLES_NAME : null);
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    URI location = page.useDefaults() ? null : page.getLocationURI();
    WorkspaceModifyOperation create =
        new WorkspaceModifyOperation() {
          @Override
          protected void execute(IProgressMonitor monitor) throws CoreException {
            Projects.create(project, location, examples);
          }
        };
    try {
      getContainer().run(true, false, create);
    } catch (InvocationTargetException failure) {
      page.setErrorMessage(failure.getCause().getMessage());
      return false;
    } catch (InterruptedException cancelled) {
      return false;
    }
    BasicNewProjectResourceWizard.updatePerspective(extension);
    selectAndReveal(project);
    return true;
  }
}
