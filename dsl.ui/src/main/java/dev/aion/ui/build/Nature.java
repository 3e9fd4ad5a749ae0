package dev.aion.ui.build;

import dev.aion.ui.Plugin;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Makes a project an Aion project, by giving it the {@link Builder}. */
public final class Nature implements IProjectNature {
  private static final String ID = Plugin.ID + ".nature";

  private IProject project;

  /** Whether the project is open and an Aion project. */
  public static boolean isOn(IProject project) {
    try {
      return project.hasNature(ID);
    } catch (CoreException closed) {
      return false;
    }
  }

  /** Makes an open project an Aion project, if it is not one yet. */
  public static void addTo(IProject project) throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setNatureIds(
        Stream.concat(Stream.of(description.getNatureIds()), Stream.of(ID))
            .distinct()
            .toArray(String[]::new));
    project.setDescription(description, null);
  }

  @Override
  public void configure() throws CoreException {
    ICommand command = project.getDescription().newCommand();
    command.setBuilderName(Builder.ID);
    setBuilder(Stream.of(command));
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(Stream.empty());
    Markers.delete(project, IResource.DEPTH_INFINITE);
  }

  private void setBuilder(Stream<ICommand> ours) throws CoreException {
    IProjectDescription description = project.getDescription();
    Stream<ICommand> others =
        Stream.of(description.getBuildSpec())
            .filter(each -> !each.getBuilderName().equals(Builder.ID));
    description.setBuildSpec(Stream.concat(others, ours).toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
