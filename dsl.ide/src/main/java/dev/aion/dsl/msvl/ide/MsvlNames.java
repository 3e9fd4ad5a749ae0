package dev.aion.dsl.msvl.ide;

import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.msvl.lowering.Builtin;
import dev.aion.dsl.msvl.lowering.Scopes;
import dev.aion.dsl.msvl.syntax.Binder;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.msvl.syntax.Symbol;
import dev.aion.dsl.xtext.Nodes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** MSVL's names. A global variable without a declaration is introduced by its first mention. */
final class MsvlNames implements Names {
  @Override
  public List<Name> find(XtextResource resource) {
    EObject root = resource.getParseResult().getRootASTElement();
    if (root == null) {
      return List.of();
    }
    Scopes scopes = new Scopes(root);
    List<EObject> mentions = mentions(root);
    Map<Object, EObject> introductions = new HashMap<>();
    for (EObject mention : mentions) {
      Object meaning = meaning(mention, scopes);
      introductions.merge(
          meaning,
          meaning instanceof Symbol symbol ? symbol : mention,
          (first, later) -> later instanceof Symbol && !(first instanceof Symbol) ? later : first);
    }
    List<Name> names = new ArrayList<>();
    for (EObject mention : mentions) {
      Object meaning = meaning(mention, scopes);
      if (meaning != null) {
        boolean fixed =
            meaning instanceof Builtin
                || isObjective(meaning) && !(introductions.get(meaning) instanceof Symbol);
        names.add(
            new Name(
                span(mention),
                meaning,
                fixed ? Style.KEYWORD : style(meaning),
                !fixed && introductions.get(meaning) == mention));
      }
    }
    return names;
  }

  static boolean isObjective(Object meaning) {
    return "max".equals(meaning) || "min".equals(meaning);
  }

  /** The elements that have a name, in the order of the text. */
  static List<EObject> mentions(EObject root) {
    List<EObject> mentions = new ArrayList<>();
    root.eAllContents().forEachRemaining(mentions::add);
    mentions.removeIf(element -> name(element) == null);
    mentions.sort(Comparator.comparingInt(element -> span(element).start()));
    return mentions;
  }

  /** The element's name; null if it has none. */
  static String name(EObject element) {
    EStructuralFeature name = element.eClass().getEStructuralFeature("name");
    return name == null || !(element.eGet(name) instanceof String text) || text.isBlank()
        ? null
        : text;
  }

  static Span span(EObject named) {
    return Span.of(
        NodeModelUtils.findNodesForFeature(named, named.eClass().getEStructuralFeature("name"))
            .get(0));
  }

  /** A {@link Builtin}, or what {@link Scopes} says; null for a function that does not exist. */
  static Object meaning(EObject named, Scopes scopes) {
    if (named instanceof Call call) {
      Optional<Builtin> builtin = Builtin.named(call.getName());
      return builtin.isPresent() ? builtin.get() : scopes.functions().get(call.getName());
    }
    return named instanceof Definition || named instanceof Binder
        ? named
        : scopes.meaning(name(named), named);
  }

  static Style style(Object meaning) {
    if (meaning instanceof Definition) {
      return meaning instanceof Parameter ? Style.CONSTANT : Style.FUNCTION;
    }
    return meaning instanceof Symbol ? Style.LOCAL : Style.VARIABLE;
  }

  /** What kind of thing a name means, in a few words. */
  static String describe(Object meaning) {
    if (meaning instanceof Parameter parameter) {
      return "parameter"
          + (parameter.getValue() == null
              ? ""
              : ", by default " + Nodes.text(parameter.getValue()));
    } else if (meaning instanceof Function function) {
      return function.getArguments().stream()
          .map(Nodes::text)
          .collect(Collectors.joining(", ", "function (", ")"));
    } else if (meaning instanceof Declarator local) {
      return local.eContainer() instanceof Function ? "argument" : "local variable";
    }
    return meaning instanceof Binder ? "index" : "variable";
  }
}
