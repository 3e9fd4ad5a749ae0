package dev.aion.ui.launch;

import dev.aion.ui.Plugin;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** The latest runs since Eclipse started, the newest first. Opening one shows its report. */
public final class RunsView extends ViewPart {
  public static final String ID = Plugin.ID + ".runs";

  /** How many runs are kept, with their reports. */
  static final int KEPT = 10;

  /** Used on the UI thread only. */
  private static final List<Entry> RUNS = new ArrayList<>();

  /** A run that has ended. */
  record Entry(
      File model,
      Settings settings,
      LocalTime started,
      double seconds,
      String verdict,
      Optional<Path> page) {}

  private TableViewer table;

  /** Call it on the UI thread. */
  static void add(Entry run) {
    RUNS.add(0, run);
    RUNS.subList(Math.min(KEPT, RUNS.size()), RUNS.size()).clear();
    if (Plugin.page().findView(ID) instanceof RunsView view) {
      view.table.refresh();
    }
  }

  @Override
  public void createPartControl(Composite parent) {
    TableColumnLayout layout = new TableColumnLayout();
    parent.setLayout(layout);
    table = new TableViewer(parent, SWT.FULL_SELECTION);
    table.getTable().setHeaderVisible(true);
    column(layout, "Started", 2, run -> run.started.truncatedTo(ChronoUnit.SECONDS).toString());
    column(layout, "Model", 4, run -> run.model.getName());
    column(layout, "Parameters and options", 5, RunsView::given);
    column(layout, "Verdict", 8, Entry::verdict);
    column(layout, "Time", 2, run -> String.format(Locale.ROOT, "%.1f s", run.seconds));
    table.setContentProvider(ArrayContentProvider.getInstance());
    table.setInput(RUNS);
    table.addOpenListener(
        event -> {
          if (table.getStructuredSelection().getFirstElement() instanceof Entry run) {
            run.page.filter(Files::exists).ifPresent(page -> ReportView.show(run.model, page));
          }
        });
  }

  private static String given(Entry run) {
    return Stream.of(run.settings.parameters(), run.settings.options())
        .flatMap(values -> values.entrySet().stream())
        .map(each -> each.getKey() + " = " + each.getValue())
        .collect(Collectors.joining(", "));
  }

  private void column(
      TableColumnLayout layout, String title, int weight, Function<Entry, String> cell) {
    TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(title);
    column.setLabelProvider(ColumnLabelProvider.createTextProvider(run -> cell.apply((Entry) run)));
    layout.setColumnData(column.getColumn(), new ColumnWeightData(weight));
  }

  @Override
  public void setFocus() {
    table.getControl().setFocus();
  }
}
