package dev.aion.ui.preferences;

import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** What keys do, and what completion proposes. */
public final class TypingPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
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
  }

  private void add(String key, String label) {
    addField(new BooleanFieldEditor(key, label, getFieldEditorParent()));
  }
}
