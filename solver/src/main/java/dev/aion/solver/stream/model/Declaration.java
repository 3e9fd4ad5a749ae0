package dev.aion.solver.stream.model;

import java.util.ArrayList;
import java.util.List;

/** One variable, or an array of variables with one alphabet. */
public final class Declaration implements Indexed {
  private final String name;
  private final List<Interval> dimensions;
  private final Interval alphabet;
  private final Variable.Role role;
  private final List<Variable> variables;

  /** Declares one variable for each combination of indices; without dimensions, just one. */
  public Declaration(
      String name, List<Interval> dimensions, Interval alphabet, Variable.Role role) {
    this.name = name;
    this.dimensions = List.copyOf(dimensions);
    this.alphabet = alphabet;
    this.role = role;
    List<String> names = List.of(name);
    for (Interval dimension : dimensions) {
      List<String> longer = new ArrayList<>();
      for (String prefix : names) {
        for (long index = dimension.low(); index <= dimension.high(); index++) {
          longer.add(prefix + "[" + index + "]");
        }
      }
      names = longer;
    }
    variables = names.stream().map(each -> new Variable(each, alphabet, role)).toList();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<Interval> dimensions() {
    return dimensions;
  }

  @Override
  public Interval values() {
    return alphabet;
  }

  /** The role of all its variables. */
  public Variable.Role role() {
    return role;
  }

  /** Its variables, with the last index running fastest. */
  public List<Variable> variables() {
    return variables;
  }
}
