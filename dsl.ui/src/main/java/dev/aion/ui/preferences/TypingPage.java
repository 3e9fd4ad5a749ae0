package dev.aion.ui.preferences;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.ui.ModelType;
import dev.aion.ui.Plugin;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** What keys do, what completion proposes, and which files are models. */
public final class TypingPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private final Map<String, Button> shared = new HashMap<>();

  /** Created by the extension registry. */
  public TypingPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Choices.STORE);
    setDescription(
        "Typing and completion. Colours are under General > Appearance > Colors and Fonts.");
  }

  @Override
  protected void createFieldEditors() {
    add(Choices.INDENT, "Indent lines by the language's blocks");
    add(Choices.CLOSE_BRACKETS, "Close brackets");
    add(Choices.KEYWORDS, "Propose keywords");
    add(Choices.TEMPLATES, "Propose templates");
    for (Language language : Languages.all()) {
      for (String extension : language.sharedExtensions()) {
        Button box = new Button(getFieldEditorParent(), SWT.CHECK);
        box.setText("Open ." + extension + " files as " + language.title());
        box.setSelection(ModelType.of("model." + extension).isPresent());
        shared.put(extension, box);
      }
    }
  }

  @Override
  public boolean performOk() {
    try {
      for (Map.Entry<String, Button> each : shared.entrySet()) {
        ModelType.claim(each.getKey(), each.getValue().getSelection());
      }
    } catch (CoreException failure) {
      Plugin.show(failure);
    }
    return super.performOk();
  }

  private void add(String key, String label) {
    addField(new BooleanFieldEditor(key, label, getFieldEditorParent()));
  }
}
