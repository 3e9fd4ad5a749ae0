package dev.aion.dsl.stream.ide;

import dev.aion.dsl.ide.LinkedNames;
import dev.aion.dsl.ide.Style;
import dev.aion.dsl.stream.syntax.Argument;
import dev.aion.dsl.stream.syntax.Definition;
import dev.aion.dsl.stream.syntax.Index;
import dev.aion.dsl.stream.syntax.Parameter;
import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.TableDeclaration;
import dev.aion.dsl.stream.syntax.VariableName;
import dev.aion.dsl.stream.syntax.Variables;
import dev.aion.dsl.xtext.Nodes;
import org.eclipse.emf.ecore.EObject;

/** The stream language's names. */
public class StreamNames extends LinkedNames {
  @Override
  protected Style style(EObject declaration) {
    return styleOf(declaration);
  }

  static Style styleOf(EObject declaration) {
    if (declaration instanceof VariableName) {
      return Style.VARIABLE;
    }
    if (declaration instanceof Definition) {
      return Style.FUNCTION;
    }
    return declaration instanceof Index || declaration instanceof Argument
        ? Style.LOCAL
        : Style.CONSTANT;
  }

  /** What kind of thing a symbol is, in a few words. */
  static String describe(Symbol symbol) {
    if (symbol.eContainer() instanceof Variables variables) {
      String kind =
          variables.isInput() ? "input" : variables.isAuxiliary() ? "auxiliary" : "variable";
      return variables.getAlphabet() == null
          ? kind
          : kind + " over " + Nodes.text(variables.getAlphabet());
    }
    if (symbol instanceof Parameter parameter) {
      return parameter.getValue() == null
          ? "parameter"
          : "parameter, by default " + Nodes.text(parameter.getValue());
    }
    if (symbol instanceof TableDeclaration) {
      return "table";
    }
    return symbol instanceof Definition
        ? "named expression"
        : symbol instanceof Index ? "index" : "argument";
  }
}
