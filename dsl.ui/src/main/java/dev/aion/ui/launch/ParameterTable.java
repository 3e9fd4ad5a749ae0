package dev.aion.ui.launch;

import dev.aion.dsl.Language;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.ICellEditorListener;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A model's parameters, each with its default and a value to use instead. */
final class ParameterTable {
  private static final int COLUMN_WIDTH = 170;

  private static final int HEIGHT = 50;

  private final TableViewer table;
  private final Map<String, String> defaults = new LinkedHashMap<>();
  private final Map<String, String> values = new TreeMap<>();

  ParameterTable(Composite parent, Runnable changed) {
    table = new TableViewer(parent, SWT.BORDER | SWT.FULL_SELECTION);
    table.getTable().setHeaderVisible(true);
    table.getTable().setLinesVisible(true);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, HEIGHT)
        .minSize(0, HEIGHT)
        .applyTo(table.getTable());
    table.setContentProvider(ArrayContentProvider.getInstance());
    column("Name", name -> name);
    column("Default", name -> defaults.getOrDefault(name, ""));
    column("Value", name -> values.getOrDefault(name, ""))
        .setEditingSupport(new ValueEditing(changed));
  }

  private TableViewerColumn column(String title, UnaryOperator<String> cell) {
    TableViewerColumn column = new TableViewerColumn(table, SWT.NONE);
    column.getColumn().setText(title);
    column.getColumn().setWidth(COLUMN_WIDTH);
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(name -> cell.apply((String) name)));
    return column;
  }

  /** Starts over with a configuration's values, before its model has been read. */
  void load(Map<String, String> given) {
    table.cancelEditing();
    defaults.clear();
    values.clear();
    values.putAll(given);
    showRows();
  }

  /** A value for a parameter that the model lacks keeps its row, so that it can be cleared. */
  void declare(List<Language.ModelParameter> declared) {
    Map<String, String> found = new LinkedHashMap<>();
    declared.forEach(parameter -> found.put(parameter.name(), parameter.defaultValue()));
    if (!found.equals(defaults)) {
      defaults.clear();
      defaults.putAll(found);
      showRows();
    }
  }

  private void showRows() {
    table.setInput(
        Stream.concat(defaults.keySet().stream(), values.keySet().stream()).distinct().toList());
  }

  Map<String, String> values() {
    return new TreeMap<>(values);
  }

  /** Each keystroke counts at once; an empty cell means the default. */
  private final class ValueEditing extends EditingSupport {
    private final TextCellEditor editor = new TextCellEditor(table.getTable());
    private final Runnable changed;
    private String editing;
    private String before;

    ValueEditing(Runnable changed) {
      super(table);
      this.changed = changed;
      editor.addListener(
          new ICellEditorListener() {
            @Override
            public void editorValueChanged(boolean wasValid, boolean isValid) {
              store((String) editor.getValue());
            }

            @Override
            public void cancelEditor() {
              store(before);
            }

            /** The viewer then calls {@code setValue}. */
            @Override
            public void applyEditorValue() {}
          });
    }

    private void store(String value) {
      values.compute(editing, (name, old) -> value.isBlank() ? null : value.strip());
      changed.run();
    }

    @Override
    protected CellEditor getCellEditor(Object name) {
      return editor;
    }

    @Override
    protected boolean canEdit(Object name) {
      return true;
    }

    @Override
    protected Object getValue(Object name) {
      editing = (String) name;
      before = values.getOrDefault(editing, "");
      return before;
    }

    @Override
    protected void setValue(Object name, Object value) {
      store((String) value);
      table.update(name, null);
    }
  }
}
