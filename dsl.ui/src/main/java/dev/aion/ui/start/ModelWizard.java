package dev.aion.ui.start;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.EditorSetup;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Creates a model in the chosen language, with a few lines that already run. */
public final class ModelWizard extends BasicNewResourceWizard {
  private Page page;

  private static final class Page extends WizardNewFileCreationPage {
    private Language language = Languages.all().get(0);
    private Combo choice;

    Page(IStructuredSelection selection) {
      super("model", selection);
      setTitle("Aion Model");
      setDescription(language.purpose());
      setFileExtension(language.extensions().get(0));
      setFileName("model." + getFileExtension());
    }

    /** The choice of language takes the place of the options for linked files. */
    @Override
    protected void createAdvancedControls(Composite parent) {
      Composite row = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
      new Label(row, SWT.NONE).setText("Language:");
      choice = new Combo(row, SWT.READ_ONLY);
      choice.setItems(Languages.all().stream().map(Language::title).toArray(String[]::new));
      choice.select(0);
      choice.addListener(
          SWT.Modify, event -> choose(Languages.all().get(choice.getSelectionIndex())));
    }

    private void choose(Language chosen) {
      if (chosen == language) {
        return;
      }
      String name = IPath.fromPortableString(getFileName()).removeFileExtension().toString();
      language = chosen;
      setDescription(chosen.purpose());
      setFileExtension(chosen.extensions().get(0));
      setFileName(name + "." + getFileExtension());
    }

    /** An extension that is typed chooses its language. */
    @Override
    public void handleEvent(Event event) {
      if (choice != null && event.widget instanceof Text field) {
        Languages.ofFile(field.getText())
            .ifPresent(
                typed -> {
                  language = typed;
                  choice.select(Languages.all().indexOf(typed));
                  setDescription(typed.purpose());
                  setFileExtension(IPath.fromPortableString(field.getText()).getFileExtension());
                });
      }
      super.handleEvent(event);
    }

    @Override
    protected IStatus validateLinkedResource() {
      return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {}

    @Override
    protected InputStream getInitialContents() {
      return new ByteArrayInputStream(
          EditorSetup.of(language).starter().getBytes(StandardCharsets.UTF_8));
    }
  }

  @Override
  public void addPages() {
    setWindowTitle("New Aion Model");
    page = new Page(getSelection());
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IFile file = page.createNewFile();
    if (file != null) {
      Projects.open(file);
    }
    return file != null;
  }
}
