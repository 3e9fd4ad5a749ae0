package dev.aion.dsl.oz.ide;

import dev.aion.dsl.ide.LinkedNames;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.oz.scoping.Variables;
import dev.aion.dsl.oz.syntax.Creation;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.oz.syntax.SyntaxPackage;
import dev.aion.dsl.xtext.Nodes;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Variables, by their links. */
final class OzNames extends LinkedNames {
  @Override
  protected Style style(EObject variable) {
    return styleOf((Identifier) variable);
  }

  /** The name alone, without any tokens that the parser skipped beside it. */
  static Span span(Identifier identifier) {
    return Span.of(
        NodeModelUtils.findNodesForFeature(
                identifier, SyntaxPackage.Literals.IDENTIFIER__DECLARATION)
            .get(0));
  }

  static Style styleOf(Identifier variable) {
    if (Variables.definition(variable).orElse(null) instanceof Creation) {
      return Style.TYPE;
    }
    if (Variables.arity(variable).isPresent()) {
      return Style.FUNCTION;
    }
    if (Variables.builtIn(variable).isPresent() || variable.eContainer() instanceof Parameter) {
      return Style.CONSTANT;
    }
    EObject owner = variable.eContainer();
    return owner instanceof Definition || owner instanceof Method ? Style.LOCAL : Style.VARIABLE;
  }

  /** A few words on what the variable is. */
  static String describe(Identifier variable) {
    if (Variables.definition(variable).orElse(null) instanceof Definition definition) {
      return definition.getKind() + " {" + words(definition.getHead()) + "}";
    }
    return switch (styleOf(variable)) {
      case TYPE -> "object";
      case FUNCTION -> "built-in procedure";
      case CONSTANT -> Variables.builtIn(variable).isPresent() ? "built-in constant" : "parameter";
      case LOCAL -> "argument";
      default -> "logic variable";
    };
  }

  static String words(List<Phrase> formals) {
    return formals.stream().map(Nodes::text).collect(Collectors.joining(" "));
  }
}
