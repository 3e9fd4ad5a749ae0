package dev.aion.solver.msvl.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A whole program.
 *
 * @param variables the global ones, by slot
 * @param overwrites whether a state's statements run in order, as in the authors' compiler: a frame
 *     gives its values at once, and a later store replaces an earlier one
 */
public record Model(
    List<Variable> variables,
    Map<String, Procedure> functions,
    Statement body,
    List<Property> properties,
    boolean overwrites) {
  /** Copies the collections. */
  public Model {
    variables = List.copyOf(variables);
    functions = Collections.unmodifiableMap(new LinkedHashMap<>(functions));
    properties = List.copyOf(properties);
  }

  /** A program in the paper's dialect, without properties. */
  public Model(List<Variable> variables, Map<String, Procedure> functions, Statement body) {
    this(variables, functions, body, List.of(), false);
  }

  /** The conditions of all the properties. */
  public List<Property.Condition> conditions() {
    return properties.stream().flatMap(property -> property.conditions().stream()).toList();
  }

  /** Whether a condition names a variable of a function. */
  public boolean watchesLocals() {
    return conditions().stream()
        .flatMap(each -> each.test().variables().stream())
        .anyMatch(Variable::local);
  }

  /** The statements, all within them, and all in the functions that those call as statements. */
  public List<Statement> reach(List<Statement> from) {
    List<Statement> all = new ArrayList<>(from);
    Set<String> called = new HashSet<>();
    for (int at = 0; at < all.size(); at++) {
      all.addAll(all.get(at).parts());
      if (all.get(at) instanceof Statement.Call call && called.add(call.function())) {
        all.add(functions.get(call.function()).body());
      }
    }
    return all;
  }
}
