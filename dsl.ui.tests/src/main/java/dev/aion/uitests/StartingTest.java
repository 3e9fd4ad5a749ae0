package dev.aion.uitests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

class StartingTest {
  @AfterEach
  void reset() {
    Models.reset();
  }

  private static Shell wizard(String id, String title, Object... selection) {
    Ui.start(
        () -> {
          IWorkbenchWizard wizard =
              PlatformUI.getWorkbench()
                  .getNewWizardRegistry()
                  .findWizard("dev.aion.ui." + id)
                  .createWizard();
          wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selection));
          new WizardDialog(Ui.window().getShell(), wizard).open();
        });
    return Ui.dialog(title);
  }

  private static IProject project(String wizard, String title, String name) {
    Shell dialog = wizard(wizard, title);
    Ui.fill(dialog, "Project name:", name);
    Ui.click(dialog, "Finish");
    Ui.eventually("the wizard to close", dialog::isDisposed);
    return ResourcesPlugin.getWorkspace().getRoot().getProject(name);
  }

  @Test
  void everyBundleIsResolvedAndOursAreOfTheNewVersion() {
    for (Bundle bundle :
        FrameworkUtil.getBundle(PlatformUI.class).getBundleContext().getBundles()) {
      assertNotEquals(Bundle.INSTALLED, bundle.getState(), bundle.toString());
    }
    for (String name : List.of("dev.aion.solver", "dev.aion.ui")) {
      assertEquals(
          System.getProperty("aion.expectedVersion"),
          Platform.getBundle(name).getVersion().toString());
      assertNotNull(Platform.getBundle(name).getEntry("LICENSE"));
    }
    assertTrue(
        Platform.getBundle("dev.aion.solver")
            .adapt(BundleWiring.class)
            .getCapabilities("osgi.wiring.package")
            .stream()
            .anyMatch(export -> export.getAttributes().containsValue("dev.aion.solver.stream")));
  }

  @Test
  void thePerspectiveHasItsViewsAndWizards() {
    assertEquals("Aion", Ui.get(() -> Ui.page().getPerspective().getLabel()));
    for (String view :
        List.of(
            IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROBLEM_VIEW)) {
      assertNotNull(Ui.get(() -> Ui.page().findViewReference(view)), view);
    }
    assertTrue(
        Ui.get(() -> List.of(Ui.page().getNewWizardShortcuts())).contains("dev.aion.ui.newModel"));
  }

  @Test
  void aTypedExtensionChoosesTheLanguage() {
    Shell dialog = wizard("newModel", "New Aion Model", Models.PROJECT);
    Ui.fill(dialog, "File name:", "lift.stcsp");
    Ui.eventually("its purpose", () -> Ui.says(dialog, "Plans and controllers"));
    Ui.click(dialog, "Finish");
    Ui.eventuallyEquals(
        "lift.stcsp",
        () -> Ui.page().getActiveEditor() == null ? "" : Ui.page().getActiveEditor().getTitle());
    assertTrue(
        Ui.get(() -> Models.document((ITextEditor) Ui.page().getActiveEditor()).get())
            .contains("eventually"));
    Models.reset();
  }

  @Test
  void aNewModelInEachLanguageOpensChecksAndRuns() throws CoreException {
    IProject project = project("newProject", "New Aion Project", "nouveau modèle");
    assertTrue(project.hasNature("dev.aion.ui.nature"));
    for (int language = 0, count = 1; language < count; language++) {
      Shell dialog = wizard("newModel", "New Aion Model", project);
      Combo choice = Ui.field(dialog, "Language:", Combo.class);
      count = Ui.get(choice::getItemCount);
      String title = Ui.get(choice::getItems)[language];
      Ui.run(() -> choice.setText(title));
      Ui.screenshot("new-model");
      Ui.click(dialog, "Finish");
      Ui.eventually("the wizard to close", dialog::isDisposed);
      ITextEditor editor = Ui.get(() -> (ITextEditor) Ui.page().getActiveEditor());
      IFile file = editor.getEditorInput().getAdapter(IFile.class);
      assertEquals("dev.aion.ui.editor", editor.getSite().getId(), title);
      Runs.expect(Runs.start(file, Map.of(), Map.of()), 0, "");
      assertEquals(List.of(), Models.markers(file), title);
      Ui.run(() -> Models.document(editor).replace(0, 0, ") "));
      Ui.eventually("an error in " + title, () -> !Models.markers(file).isEmpty());
      Models.reset();
    }
  }

  @Test
  void theExamplesAreAProjectOfModelsWithOurIcon() throws CoreException {
    IProject project = project("examples", "New Aion Examples", "more examples");
    List<IFile> files = new ArrayList<>();
    project.accept(
        each -> each instanceof IFile file ? files.add(file) : !each.getName().startsWith("."));
    files.remove(project.getFile(".project"));
    assertTrue(files.contains(project.getFile("stream/juggling.stcsp")));
    for (IFile file : files) {
      IEditorDescriptor editor = IDE.getEditorDescriptor(file, true, true);
      assertEquals("dev.aion.ui.editor", editor.getId(), file.getName());
      assertTrue(editor.getImageDescriptor().toString().contains("model.png"));
    }
    project.build(IncrementalProjectBuilder.FULL_BUILD, null);
    assertEquals(
        List.of(),
        Models.markers(project).stream()
            .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
            .toList());
    project.delete(true, null);
  }
}
