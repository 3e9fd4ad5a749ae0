package dev.aion.dsl.msvl.ide;

import dev.aion.dsl.ide.Names;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.msvl.parser.Spellings;
import dev.aion.dsl.msvl.scoping.Builtin;
import dev.aion.dsl.msvl.scoping.Declarations;
import dev.aion.dsl.msvl.scoping.Modality;
import dev.aion.dsl.msvl.syntax.Binder;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Definition;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.msvl.syntax.Mention;
import dev.aion.dsl.msvl.syntax.Modal;
import dev.aion.dsl.msvl.syntax.Parameter;
import dev.aion.dsl.msvl.syntax.Proposition;
import dev.aion.dsl.msvl.syntax.Reference;
import dev.aion.dsl.msvl.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** MSVL's names, by their links. Built-in operators and objectives are coloured as keywords. */
final class MsvlNames implements Names {
  @Override
  public List<Name> find(XtextResource resource) {
    List<Name> names = new ArrayList<>();
    for (EObject root : resource.getContents()) {
      for (Modal modal : EcoreUtil2.eAllOfType(root, Modal.class)) {
        Modality.named(Objects.toString(modal.getOperator(), ""))
            .ifPresent(
                meaning -> names.add(new Name(operator(modal), meaning, Style.KEYWORD, false)));
      }
      for (EObject mention : mentions(root)) {
        Object meaning = meaning(mention);
        if (meaning instanceof Builtin || isObjective(meaning)) {
          names.add(new Name(span(mention), meaning, Style.KEYWORD, false));
        } else if (meaning instanceof EObject declaration) {
          names.add(new Name(span(mention), meaning, style(declaration), meaning == mention));
        }
      }
    }
    return names;
  }

  static Span operator(Modal modal) {
    return Span.of(
        NodeModelUtils.findNodesForFeature(modal, SyntaxPackage.Literals.MODAL__OPERATOR).get(0));
  }

  /** Whether it is {@code max} or {@code min}, and nothing declares that. */
  static boolean isObjective(Object meaning) {
    return meaning instanceof Reference first
        && List.of("max", "min").contains(Spellings.name(first));
  }

  /** The elements that have a name. */
  static List<EObject> mentions(EObject root) {
    return EcoreUtil2.eAllContentsAsList(root).stream()
        .filter(element -> !Spellings.name(element).isEmpty())
        .toList();
  }

  static Span span(EObject named) {
    return Span.of(NodeModelUtils.findNodesForFeature(named, Spellings.nameFeature(named)).get(0));
  }

  /** A {@link Builtin}, or the element that introduces the name; null for an unknown function. */
  static Object meaning(EObject named) {
    if (named instanceof Call call) {
      return Builtin.of(call)
          .<Object>map(builtin -> builtin)
          .orElseGet(() -> linked(call.getFunction()));
    } else if (named instanceof Mention mention) {
      return linked(mention.getTarget());
    } else if (named instanceof Declarator repeated) {
      return Declarations.of(named).find(repeated.getName(), named);
    }
    return named instanceof Reference reference ? linked(reference.getTarget()) : named;
  }

  private static EObject linked(EObject target) {
    return target == null || target.eIsProxy() ? null : target;
  }

  static Style style(EObject meaning) {
    if (meaning instanceof Definition) {
      return meaning instanceof Parameter ? Style.CONSTANT : Style.FUNCTION;
    }
    return Declarations.of(meaning).isGlobal(meaning) ? Style.VARIABLE : Style.LOCAL;
  }

  /** What kind of thing a name means, in a few words. */
  static String describe(EObject meaning) {
    if (meaning instanceof Parameter parameter) {
      return "parameter"
          + (parameter.getValue() == null
              ? ""
              : ", by default " + Nodes.text(parameter.getValue()));
    } else if (meaning instanceof Proposition condition) {
      return "condition"
          + (condition.getValue() == null ? "" : ": " + Nodes.excerpt(condition.getValue()));
    } else if (meaning instanceof Function function) {
      return function.getArguments().stream()
          .map(Nodes::text)
          .collect(Collectors.joining(", ", "function (", ")"));
    } else if (meaning instanceof Declarator local && style(local) == Style.LOCAL) {
      return local.eContainer() instanceof Function ? "argument" : "local variable";
    }
    return meaning instanceof Binder ? "index of a range" : "variable";
  }
}
