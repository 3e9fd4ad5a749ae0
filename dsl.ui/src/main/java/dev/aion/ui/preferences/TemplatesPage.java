package dev.aion.ui.preferences;

import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.texteditor.templates.TemplatePreferencePage;

/** The user's own templates, which are proposed beside each language's. */
public final class TemplatesPage extends TemplatePreferencePage {
  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Choices.STORE);
    setTemplateStore(Choices.OWN_TEMPLATES);
    setContextTypeRegistry(Choices.CONTEXTS);
    setDescription(
        "Your own templates, proposed beside those of each language. Write ${name} for a field.");
  }

  @Override
  protected boolean isShowFormatterSetting() {
    return false;
  }
}
