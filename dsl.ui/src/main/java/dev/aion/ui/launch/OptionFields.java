package dev.aion.ui.launch;

import dev.aion.dsl.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A field for each option, chosen by the option's kind. An empty field means the default. */
final class OptionFields {
  private final Composite parent;
  private final Runnable changed;
  private final Map<String, Supplier<String>> fields = new LinkedHashMap<>();
  private List<Option> shown = List.of();

  /** The parent has a grid layout with an even number of columns. */
  OptionFields(Composite parent, Runnable changed) {
    this.parent = parent;
    this.changed = changed;
  }

  /** Whether it has fields of these names, whatever their kinds. */
  boolean shows(List<Option> options) {
    return options.stream().map(Option::name).toList().equals(List.copyOf(fields.keySet()));
  }

  void show(List<Option> options, Map<String, String> values) {
    if (options.equals(shown) && values.equals(values())) {
      return;
    }
    shown = options;
    fields.clear();
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    for (Option option : options) {
      Label label = new Label(parent, SWT.NONE);
      label.setText(option.label() + ":");
      Control field = field(option, values.getOrDefault(option.name(), ""));
      label.setToolTipText(option.description());
      field.setToolTipText(option.description());
      GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(field);
    }
    parent.getParent().layout(true, true);
  }

  private Control field(Option option, String value) {
    if (option.kind() == Option.Kind.FLAG) {
      Button box = new Button(parent, SWT.CHECK);
      box.setSelection(Boolean.parseBoolean(value));
      box.addListener(SWT.Selection, event -> changed.run());
      fields.put(option.name(), () -> box.getSelection() ? "true" : "");
      return box;
    }
    if (option.kind() == Option.Kind.CHOICE) {
      Combo choice = new Combo(parent, SWT.READ_ONLY);
      String usual =
          option.defaultValue().isEmpty()
              ? "(default)"
              : "(default: " + option.defaultValue() + ")";
      choice.setItems(
          Stream.of(List.of(usual), option.choices(), List.of(value))
              .flatMap(List::stream)
              .filter(each -> !each.isEmpty())
              .distinct()
              .toArray(String[]::new));
      choice.select(Math.max(0, choice.indexOf(value)));
      choice.addListener(SWT.Modify, event -> changed.run());
      fields.put(option.name(), () -> choice.getSelectionIndex() > 0 ? choice.getText() : "");
      return choice;
    }
    Text text = new Text(parent, SWT.BORDER);
    text.setMessage(option.defaultValue().isEmpty() ? option.description() : option.defaultValue());
    text.setText(value);
    text.addListener(SWT.Modify, event -> changed.run());
    fields.put(option.name(), () -> text.getText().strip());
    return text;
  }

  Map<String, String> values() {
    Map<String, String> values = new TreeMap<>();
    fields.forEach((name, field) -> values.put(name, field.get()));
    values.values().removeIf(String::isEmpty);
    return values;
  }
}
