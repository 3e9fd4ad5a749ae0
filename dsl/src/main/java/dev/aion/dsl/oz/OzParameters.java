package dev.aion.dsl.oz;

import dev.aion.dsl.Language;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Atom;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.xtext.Nodes;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.EcoreUtil2;

/** A file's parameters. Outside the file, {@code N} is called {@code n}, or {@code N}. */
final class OzParameters {
  private final Map<String, Parameter> byName = new LinkedHashMap<>();

  OzParameters(Document document) {
    for (Parameter parameter : EcoreUtil2.typeSelect(document.getPhrases(), Parameter.class)) {
      byName.put(outerName(Syntax.name(parameter.getVariable())), parameter);
    }
  }

  static String outerName(String name) {
    return name.isEmpty() ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  List<Language.ModelParameter> defaults() {
    return byName.entrySet().stream()
        .map(
            each ->
                new Language.ModelParameter(each.getKey(), Nodes.text(each.getValue().getValue())))
        .toList();
  }

  /** The given values, each of the same kind as its default: an integer or an atom. */
  Map<Parameter, Object> values(Map<String, String> given) throws UsageException {
    Map<Parameter, Object> values = new HashMap<>();
    for (Map.Entry<String, String> setting : given.entrySet()) {
      String name = setting.getKey();
      String text = setting.getValue().strip();
      Parameter parameter = byName.get(outerName(name));
      if (parameter.getValue() instanceof Atom) {
        values.put(parameter, (text.matches("'.*'") ? Syntax.atom(text) : text).intern());
      } else if (text.matches("[-~+]?[0-9]+")) {
        values.put(parameter, Syntax.integer(text));
      } else {
        throw new UsageException("The parameter " + name + " needs an integer, not '" + text + "'");
      }
    }
    return values;
  }
}
