package dev.aion.dsl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the values that a run gives for a model's parameters. */
public final class Parameters {
  private Parameters() {}

  /** Refuses a name that the model does not declare. */
  public static void requireDeclared(Set<String> given, List<Language.ModelParameter> declared)
      throws UsageException {
    List<String> names = declared.stream().map(Language.ModelParameter::name).toList();
    for (String name : given) {
      if (!names.contains(name)) {
        String others =
            names.isEmpty() ? ", nor any other" : "; it has " + String.join(", ", names);
        throw new UsageException("The model has no parameter '" + name + "'" + others);
      }
    }
  }

  /** Reads the values as integers of 64 bits. */
  public static Map<String, Long> integers(Map<String, String> given) throws UsageException {
    Map<String, Long> values = new HashMap<>();
    for (Map.Entry<String, String> each : given.entrySet()) {
      try {
        values.put(each.getKey(), Long.parseLong(each.getValue().strip()));
      } catch (NumberFormatException other) {
        throw new UsageException(
            "The parameter "
                + each.getKey()
                + " needs an integer of 64 bits, not '"
                + each.getValue()
                + "'");
      }
    }
    return values;
  }
}
