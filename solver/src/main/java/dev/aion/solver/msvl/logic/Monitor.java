package dev.aion.solver.msvl.logic;

import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.model.Property;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a finite run stands in the normal-form graphs of all its properties. Only the nodes that a
 * run visits are built, and nothing is kept of the run itself.
 */
public final class Monitor {
  private final NormalForms forms;
  private final List<Form> nodes;
  private final Map<List<Form>, Monitor> all;
  private final Map<Long, Monitor> edges = new HashMap<>();

  /** The edge that was taken last. No state has these first truths. */
  private long recentTruths = -1;

  private Monitor recent;

  private Monitor(NormalForms forms, List<Form> nodes, Map<List<Form>, Monitor> all) {
    this.forms = forms;
    this.nodes = nodes;
    this.all = all;
  }

  /** Where every run stands in its first state. */
  public static Monitor start(List<Property> properties, Cancellation cancellation) {
    NormalForms forms = new NormalForms(cancellation);
    return new Monitor(
        forms, properties.stream().map(each -> forms.of(each.formula())).toList(), new HashMap<>());
  }

  /** Where it stands after a state with these truths. */
  public Monitor after(long truths) {
    if (truths != recentTruths) {
      recent = edges.computeIfAbsent(truths, this::follow);
      recentTruths = truths;
    }
    return recent;
  }

  private Monitor follow(long truths) {
    return all.computeIfAbsent(
        nodes.stream().map(node -> forms.rest(node, truths, false)).toList(),
        next -> new Monitor(forms, next, all));
  }

  /**
   * Whether the property of that number holds, if the run ends here in a state with these truths.
   */
  public boolean accepts(int property, long truths) {
    return forms.ends(nodes.get(property), truths);
  }
}
