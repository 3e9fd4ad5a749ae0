package dev.aion.solver.qchr.model;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What each module means by a name. A linked name is unique in a program: it is the plain name in
 * the entry's module, and {@code module:name} elsewhere.
 *
 * @param entry the name that the entry's module has besides {@link #MAIN}
 * @param visible by module and then by name and arity, the linked names that it defines or imports
 * @param declaredModes by linked name and arity, what {@code meta_predicate} has declared
 */
public record Modules(
    String entry,
    Map<String, Map<String, String>> visible,
    Map<String, String> declaredModes,
    Library library) {
  public static final String MAIN = "user";
  public static final String LIBRARY = "library";

  /** How the linked names of the library start. */
  public static final String IN_LIBRARY = LIBRARY + ":";

  /** The linked name of what the module itself defines. */
  public String own(String module, String name) {
    return module.equals(MAIN) || module.equals(entry) ? name : module + ":" + name;
  }

  /** The linked name of a call: the module's own or imported, the library's, or the entry's. */
  public String resolve(String module, String name, int arity) {
    String indicator = name + "/" + arity;
    String found = seenFrom(module.equals(entry) ? MAIN : module, indicator);
    if (found != null) {
      return found;
    }
    Library.Entry known = library.entries().get(indicator);
    return known != null && (known.exported() || module.equals(LIBRARY))
        ? IN_LIBRARY + name
        : Objects.requireNonNullElse(seenFrom(MAIN, indicator), own(module, name));
  }

  private String seenFrom(String module, String indicator) {
    return visible.getOrDefault(module, Map.of()).get(indicator);
  }

  /** The description of a linked name and arity, if it is the library's. */
  public Optional<Library.Entry> inLibrary(String indicator) {
    return indicator.startsWith(IN_LIBRARY)
        ? Optional.ofNullable(library.entries().get(indicator.substring(IN_LIBRARY.length())))
        : Optional.empty();
  }

  /**
   * A letter for each argument of a predicate that takes goals: a digit for a goal that lacks so
   * many arguments, {@code :} for another term that names a predicate, and {@code ?} for the rest.
   */
  public String modes(String indicator) {
    return inLibrary(indicator)
        .map(Library.Entry::modes)
        .orElse(declaredModes.getOrDefault(indicator, ""));
  }
}
