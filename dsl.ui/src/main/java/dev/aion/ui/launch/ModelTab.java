package dev.aion.ui.launch;

import dev.aion.dsl.Language;
import dev.aion.dsl.Option;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.StoppedException;
import dev.aion.ui.ModelType;
import dev.aion.ui.Plugin;
import dev.aion.ui.Workers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ElementTreeSelectionDialog;
import org.eclipse.ui.model.WorkbenchContentProvider;
import org.eclipse.ui.model.WorkbenchLabelProvider;

/** The model, its parameters, its language's options and the limits, checked as they are typed. */
final class ModelTab extends AbstractLaunchConfigurationTab {
  private static final long PAUSE_MILLIS = 200;

  private final ScheduledThreadPoolExecutor worker = Workers.single();
  private Text model;
  private ParameterTable parameters;
  private OptionFields options;
  private Button report;
  private Image image;
  private boolean loading;

  /** Why the configuration cannot be read. It is then left exactly as it is. */
  private String unreadable;

  /** The settings whose model is being read, or was read last; and what that found wrong. */
  private volatile Settings examined;

  private String verdict;

  @Override
  public String getName() {
    return "Model";
  }

  @Override
  public Image getImage() {
    return image;
  }

  @Override
  public void createControl(Composite parent) {
    image = Plugin.icon("model").createImage();
    Composite tab = new Composite(parent, SWT.NONE);
    tab.addDisposeListener(event -> image.dispose());
    GridLayoutFactory.swtDefaults().applyTo(tab);
    Composite modelGroup = new Composite(tab, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(modelGroup);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(modelGroup);
    new Label(modelGroup, SWT.NONE).setText("Model");
    model = new Text(modelGroup, SWT.BORDER);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(model);
    model.addListener(SWT.Modify, event -> changed());
    createPushButton(modelGroup, "Browse...", null).addListener(SWT.Selection, event -> browse());
    options = new OptionFields(group(tab, "Options and limits", 4, false), this::changed);
    report = createCheckButton(tab, "Record the run and show its report");
    report.addListener(SWT.Selection, event -> changed());
    parameters = new ParameterTable(group(tab, "Parameters", 1, true), this::changed);
    setControl(tab);
  }

  private static Group group(Composite parent, String title, int columns, boolean grows) {
    Group group = new Group(parent, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(columns).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, grows).applyTo(group);
    return group;
  }

  private void browse() {
    ElementTreeSelectionDialog dialog =
        new ElementTreeSelectionDialog(
            getShell(), new WorkbenchLabelProvider(), new WorkbenchContentProvider());
    dialog.setTitle("Choose a Model");
    dialog.setAllowMultiple(false);
    dialog.setInput(ResourcesPlugin.getWorkspace().getRoot());
    dialog.addFilter(
        new ViewerFilter() {
          @Override
          public boolean select(Viewer viewer, Object parent, Object element) {
            return !(element instanceof IFile file) || ModelType.of(file.getName()).isPresent();
          }
        });
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file) {
      model.setText(file.getFullPath().toPortableString());
    }
  }

  private Settings settings() {
    return new Settings(
        model.getText().strip(), parameters.values(), options.values(), report.getSelection());
  }

  private void changed() {
    if (!loading) {
      settings()
          .language()
          .filter(language -> !options.shows(Settings.accepted(language)))
          .ifPresent(language -> options.show(Settings.accepted(language), options.values()));
      examine(settings());
      updateLaunchConfigurationDialog();
    }
  }

  /** Reads the model in the background, for its parameters and to try their values. */
  private void examine(Settings settings) {
    examined = settings;
    verdict = null;
    if (settings.file().isPresent() && settings.language().isPresent()) {
      worker.schedule(() -> read(settings), PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private void read(Settings settings) {
    Cancellation cancellation = Workers.cancelledWhen(() -> examined != settings);
    Language language = settings.language().orElseThrow();
    try {
      cancellation.poll();
      Source source = Source.read(settings.file().orElseThrow().getLocation().toOSString());
      Language.Prepared prepared = language.prepare(source, Map.of(), cancellation);
      List<Option> narrowed =
          Settings.accepted(language).stream()
              .map(
                  option ->
                      prepared.program().map(program -> program.narrow(option)).orElse(option))
              .toList();
      deliver(
          settings,
          () -> {
            parameters.declare(prepared.parameters());
            options.show(narrowed, options.values());
          });
      List<Diagnostic> found =
          settings.parameters().isEmpty()
              ? prepared.diagnostics()
              : language.prepare(source, settings.parameters(), cancellation).diagnostics();
      found.stream()
          .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
          .findFirst()
          .ifPresent(
              error ->
                  deliver(
                      settings,
                      () -> verdict = "Line " + error.location().line() + ": " + error.message()));
    } catch (UsageException mistake) {
      deliver(settings, () -> verdict = mistake.getMessage());
    } catch (StoppedException stale) {
      // Newer settings have a reading of their own.
    } catch (RuntimeException fault) {
      Plugin.log(fault);
    }
  }

  private void deliver(Settings settings, Runnable finding) {
    Plugin.later(
        () -> {
          if (examined == settings && !model.isDisposed()) {
            finding.run();
            updateLaunchConfigurationDialog();
          }
        });
  }

  @Override
  public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
    IResource selected = DebugUITools.getSelectedResource();
    boolean isModel = selected instanceof IFile && ModelType.of(selected.getName()).isPresent();
    Settings.of(isModel ? selected.getFullPath().toPortableString() : "").write(configuration);
  }

  @Override
  public void initializeFrom(ILaunchConfiguration configuration) {
    Settings settings = Settings.of("");
    unreadable = null;
    try {
      settings = Settings.read(configuration);
    } catch (CoreException failure) {
      unreadable = failure.getMessage();
    }
    loading = true;
    model.setText(settings.model());
    report.setSelection(settings.report());
    parameters.load(settings.parameters());
    options.show(
        settings.language().map(Settings::accepted).orElse(List.of(Option.TIMEOUT, Option.MEMORY)),
        settings.options());
    loading = false;
    examine(settings);
  }

  @Override
  public void performApply(ILaunchConfigurationWorkingCopy configuration) {
    if (unreadable == null) {
      settings().write(configuration);
    }
  }

  @Override
  public boolean isValid(ILaunchConfiguration configuration) {
    setErrorMessage(unreadable != null ? unreadable : settings().problem().orElse(verdict));
    return getErrorMessage() == null;
  }
}
