package dev.aion.ui.preferences;

import dev.aion.dsl.Language;
import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.pages.Manual;
import dev.aion.solver.Cancellation;
import dev.aion.ui.Plugin;
import dev.aion.ui.Workers;
import dev.aion.ui.build.Builder;
import dev.aion.ui.editor.Session;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** How the editor shows each problem that does not keep a model from running. */
public final class SeveritiesPage extends PreferencePage implements IWorkbenchPreferencePage {
  /** What is stored for each entry of a list. */
  private static final List<String> VALUES = List.of("", "error", "warning", "info", "ignore");

  private final Map<String, Combo> lists = new TreeMap<>();

  @Override
  public void init(IWorkbench workbench) {
    setDescription(
        "These problems do not keep a model from running. The manual explains each code.");
  }

  @Override
  protected Control createContents(Composite parent) {
    TabFolder tabs = new TabFolder(parent, SWT.NONE);
    ScheduledThreadPoolExecutor worker = Workers.single();
    Cancellation whileOpen = Workers.cancelledWhen(tabs::isDisposed);
    for (Language language : Languages.all()) {
      Composite panel = new Composite(tabs, SWT.NONE);
      GridLayoutFactory.swtDefaults().numColumns(2).applyTo(panel);
      TabItem tab = new TabItem(tabs, SWT.NONE);
      tab.setText(language.title());
      tab.setControl(panel);
      worker.execute(
          () -> {
            List<String> codes = Manual.get().warnings(language, whileOpen);
            Plugin.later(() -> fill(panel, codes));
          });
    }
    return tabs;
  }

  private void fill(Composite panel, List<String> codes) {
    if (panel.isDisposed()) {
      return;
    }
    for (String code : codes) {
      new Label(panel, SWT.NONE).setText(code);
      Combo list = new Combo(panel, SWT.READ_ONLY);
      list.setItems("Default", "Error", "Warning", "Information", "Ignore");
      list.select(Math.max(0, VALUES.indexOf(Choices.severities().getOrDefault(code, ""))));
      lists.put(code, list);
    }
    panel.getShell().layout(true, true);
  }

  @Override
  protected void performDefaults() {
    lists.values().forEach(list -> list.select(0));
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    Map<String, String> chosen = Choices.severities();
    lists.forEach((code, list) -> chosen.put(code, VALUES.get(list.getSelectionIndex())));
    chosen.values().removeIf(String::isEmpty);
    if (!chosen.equals(Choices.severities())) {
      Choices.STORE.setValue(
          Choices.SEVERITIES,
          chosen.entrySet().stream()
              .map(each -> each.getKey() + "=" + each.getValue())
              .collect(Collectors.joining(";")));
      Session.refreshAll();
      Builder.checkAll();
    }
    return true;
  }
}
