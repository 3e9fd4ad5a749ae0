package dev.aion.dsl.qchr.parser;

import dev.aion.solver.qchr.model.Modules;
import dev.aion.solver.qchr.model.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What each module defines, exports and imports, gathered while the files are read. */
final class Namespaces {
  /** The name that the entry's {@code module/2} gives. */
  String entry = Modules.MAIN;

  final Map<String, String> modes = new HashMap<>();
  private final Map<String, Map<String, String>> visible = new HashMap<>();
  private final Map<String, Set<String>> exports = new HashMap<>();
  private final List<Import> imports = new ArrayList<>();

  private record Import(String into, String from, Optional<Set<String>> only) {}

  String canonical(String module) {
    return module.equals(entry) ? Modules.MAIN : module;
  }

  private Map<String, String> in(String module) {
    return visible.computeIfAbsent(canonical(module), key -> new HashMap<>());
  }

  /** Returns the linked name. */
  String define(String module, String name, int arity) {
    String linked = modules().own(module, name);
    in(module).put(name + "/" + arity, linked);
    return linked;
  }

  /** The same, unless the module sees a predicate of this name already. */
  String defineIfNew(String module, String name, int arity) {
    String seen = in(module).get(name + "/" + arity);
    return seen == null ? define(module, name, arity) : seen;
  }

  void export(String module, Term list) {
    exports.computeIfAbsent(module, key -> new HashSet<>()).addAll(indicators(list));
  }

  /** Imports what the list names, or without a list all that is exported. */
  void use(String into, String from, Optional<Term> list, boolean again) {
    imports.add(
        new Import(
            into,
            from,
            list.filter(each -> each.elements().isPresent()).map(Namespaces::indicators)));
    if (again) {
      exports
          .computeIfAbsent(into, key -> new HashSet<>())
          .addAll(exports.getOrDefault(from, Set.of()));
    }
  }

  private static Set<String> indicators(Term list) {
    Set<String> all = new HashSet<>();
    list.elements()
        .orElse(List.of())
        .forEach(each -> head(each).ifPresent(head -> all.add(head.indicator())));
    return all;
  }

  /** A head for {@code Name/Arity} or {@code Name//Arity}, with the name's place. */
  static Optional<Term.Compound> head(Term indicator) {
    return (indicator.is("/", 2) || indicator.is("//", 2))
            && indicator.argument(0) instanceof Term.Compound name
            && indicator.argument(1) instanceof Term.Literal literal
            && literal.value() instanceof Long arity
            && arity >= 0
            && arity < 1_000
        ? Optional.of(
            name.plus(
                Collections.nCopies(arity.intValue() + (indicator.is("//", 2) ? 2 : 0), literal)))
        : Optional.empty();
  }

  /** Carries out the imports, once everything is defined. */
  void finish() {
    for (Import each : imports) {
      for (String indicator : each.only.orElse(exports.getOrDefault(each.from, Set.of()))) {
        String linked = in(each.from).get(indicator);
        if (linked != null) {
          in(each.into).putIfAbsent(indicator, linked);
        }
      }
    }
  }

  Modules modules() {
    return new Modules(entry, visible, modes, PrologLibrary.INSTANCE);
  }
}
