package dev.aion.ui.start;

import dev.aion.ui.Plugin;
import dev.aion.ui.editor.FormsView;
import dev.aion.ui.editor.ScheduleView;
import dev.aion.ui.help.ManualView;
import dev.aion.ui.launch.ReportView;
import dev.aion.ui.launch.RunsView;
import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.wizards.newresource.BasicNewFolderResourceWizard;

/**
 * Files and the outline on the left, forms and reports on the right, and problems and runs below.
 */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("left", IPageLayout.LEFT, 0.2f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.55f, "left")
        .addView(IPageLayout.ID_OUTLINE);
    IFolderLayout right = layout.createFolder("right", IPageLayout.RIGHT, 0.62f, editors);
    right.addView(FormsView.ID);
    right.addView(ScheduleView.ID);
    right.addPlaceholder(ReportView.ID);
    right.addPlaceholder(ManualView.ID);
    IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.66f, editors);
    for (String view :
        List.of(
            IPageLayout.ID_PROBLEM_VIEW,
            IConsoleConstants.ID_CONSOLE_VIEW,
            RunsView.ID,
            IPageLayout.ID_PROGRESS_VIEW)) {
      bottom.addView(view);
      layout.addShowViewShortcut(view);
    }
    bottom.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);
    layout.addShowViewShortcut(FormsView.ID);
    layout.addShowViewShortcut(ScheduleView.ID);
    layout.addShowViewShortcut(ReportView.ID);
    layout.addShowViewShortcut(ManualView.ID);
    bottom.addPlaceholder(IPageLayout.ID_TASK_LIST);
    layout.addShowViewShortcut(IPageLayout.ID_TASK_LIST);
    layout.addShowViewShortcut(IPageLayout.ID_OUTLINE);
    layout.addShowViewShortcut(IPageLayout.ID_PROJECT_EXPLORER);
    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    for (String wizard : List.of("newProject", "newModel", "examples")) {
      layout.addNewWizardShortcut(Plugin.ID + "." + wizard);
    }
    layout.addNewWizardShortcut(BasicNewFolderResourceWizard.WIZARD_ID);
  }
}
