package dev.aion.dsl.oz.ide;

import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.oz.parser.Positions;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.scoping.Variables;
import dev.aion.dsl.oz.syntax.Application;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Explains variables by their declarations, and constructs by when they reduce. */
final class OzHovers implements Hovers {

  @Override
  public Optional<String> explain(ILeafNode token, Cancellation cancellation) {
    if (token.isHidden()) {
      return Optional.empty();
    }
    EObject element = NodeModelUtils.findActualSemanticObjectFor(token);
    String text = Syntax.ascii(token.getText());
    if (element instanceof Identifier name && token.getText().equals(Syntax.spelling(name))) {
      return Variables.meaning(name).map(OzHovers::explain);
    }
    if (element instanceof Application call && text.equals("{") && Positions.isValue(call)) {
      return Optional.of("A nested call. It gets one more argument, which stands for its value.");
    }
    return Optional.of(meaningOf(text) + operator(text)).filter(help -> !help.isEmpty());
  }

  static String explain(Identifier variable) {
    String name = "`" + Syntax.name(variable) + "`, ";
    if (Variables.builtIn(variable).isPresent()) {
      return name + "built in\n\n" + Nodes.commentBefore(variable);
    }
    Phrase definition = Variables.definition(variable).orElse(null);
    EObject owner = definition == null ? variable.eContainer() : definition;
    String title =
        definition instanceof Definition
            ? "`" + OzNames.describe(variable) + "`"
            : name + OzNames.describe(variable);
    if (owner instanceof Parameter parameter && parameter.getValue() != null) {
      title += ", by default " + Nodes.text(parameter.getValue());
    }
    boolean commented = definition != null || owner instanceof Parameter;
    String comment = commented ? Nodes.commentBefore(owner) : "";
    return title
        + (Variables.isPredefined(variable) ? ", from the prelude" : "")
        + (comment.isEmpty() ? "" : "\n\n" + comment);
  }

  @Override
  public String meaningOf(String token) {
    return switch (token) {
      case "if", "fi" ->
          "A conditional. Each guard runs in a space of its own. It waits until one is entailed,"
              + " or all have failed; a guard never binds an outer variable.";
      case "or", "ro" ->
          "A disjunction. It waits until only one guard has not failed, and then tells that guard."
              + " A solver distributes the newest disjunction once nothing else can happen.";
      case "case", "of" ->
          "Waits until the value matches a pattern, or can match none. A pattern's variables are new.";
      case "else" -> "Runs when every guard has failed. Without it, the conditional fails.";
      case "then" ->
          "Parts the guard, which is tried out, from the body, which runs once it is chosen.";
      case "local", "declare", "in" ->
          "Declares new logic variables. An equation before `in` declares those on its left.";
      case "proc" ->
          "A procedure. As a statement its first name is its own; as a value it has none.";
      case "fun" -> "A procedure with one more argument, which is equated with its last phrase.";
      case "solve" ->
          "`solve[X: E; U]` runs E in a space of its own until that is stable. U is then `failed`,"
              + " `solved(P)` or `distributed(L R)`.";
      case "create", "from", "meth" ->
          "An object serves one message at a time, in order. It inherits its parents' methods and"
              + " starts with their attributes.";
      case "self" -> "The object that received the message. A message to it waits for its turn.";
      case "isdet" -> "Waits until its argument is determined, and then vanishes.";
      case "reflect" -> "`reflect[X; Y]` waits for X's finite domain, and lists its values in Y.";
      case "param" -> "A parameter. `-D n=12` replaces the default of `param N = 8`.";
      default -> "";
    };
  }

  private static String operator(String token) {
    return switch (token) {
      case "=" -> "Unifies two trees. In a guard, it asks whether they are equal.";
      case "|" -> "A list's first element and the rest of it. The empty list is `nil`.";
      case "#" -> "A tuple without a label of its own. It binds more tightly than `|`.";
      case "_" -> "A new variable that occurs only here.";
      case "@" -> "The attribute's value in the state that the method has reached here.";
      case "<-" -> "Gives an attribute a new value for the rest of the method, and afterwards.";
      case "<<", ">>" -> "Applies a method of the receiving object now, to the state reached here.";
      case "\\=" -> "Vanishes once the two can never be equal, and fails once they are.";
      case "=<'" ->
          "Waits for two finite domains, and narrows both until the left is at most the right.";
      case "<", ">", "=<", ">=" ->
          "A statement: it waits for two integers, and then vanishes or fails.";
      case "+", "-", "*", "div", "mod" -> "Waits for two integers, and fails on anything else.";
      default -> "";
    };
  }
}
