package dev.aion.dsl.stream.ide;

import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.stream.lowering.Lowering;
import dev.aion.dsl.stream.parser.Spellings;
import dev.aion.dsl.stream.syntax.Definition;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Reference;
import dev.aion.dsl.stream.syntax.Rule;
import dev.aion.dsl.stream.syntax.Symbol;
import dev.aion.dsl.stream.syntax.VariableName;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Diagnostics;
import dev.aion.solver.stream.model.Constraint;
import dev.aion.solver.stream.model.NormalForm;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** Says what a name or operator means, and whether the constraint around it is primitive. */
public class StreamHovers implements Hovers {
  @Override
  public Optional<String> explain(ILeafNode token, Cancellation cancellation) {
    EObject owner = NodeModelUtils.findActualSemanticObjectFor(token);
    String meaning =
        token.getGrammarElement() instanceof Keyword
            ? meaningOf(Spellings.plain(token.getText()))
            : name(owner);
    String text =
        Stream.of(meaning, primitiveness(owner, cancellation))
            .filter(paragraph -> !paragraph.isEmpty())
            .collect(Collectors.joining("\n\n"));
    return Optional.of(text).filter(each -> !each.isEmpty());
  }

  static String name(EObject owner) {
    EObject named = owner instanceof Reference reference ? reference.getTarget() : owner;
    if (!(named instanceof Symbol symbol) || symbol.eIsProxy() || symbol.getName() == null) {
      return "";
    }
    EObject declaration = symbol instanceof VariableName ? symbol.eContainer() : symbol;
    String comment = Nodes.commentBefore(declaration);
    return "`"
        + symbol.getName()
        + "`: "
        + StreamNames.describe(symbol)
        + (symbol instanceof Definition ? "\n\n`" + Nodes.excerpt(symbol) + "`" : "")
        + (comment.isEmpty() ? "" : "\n\n" + comment);
  }

  @Override
  public String meaningOf(String word) {
    return switch (word) {
      case "first" -> "`first e` is the value of `e` at time 0, as a constant stream.";
      case "next" -> "`next e` is the value that `e` has one instant later.";
      case "fby" ->
          "`a fby b` is the first value of `a`, followed by all of `b`, one instant late.";
      case "@" -> "`e @ t` is the value of `e` at time `t`, counted from 0, as a constant stream.";
      case "until" ->
          "`a until b` requires `b` to be true at some time, and `a` at all times before.";
      case "eventually" -> "`eventually b` requires `b` to be true at some time.";
      case "->" -> "`a -> b` requires `b` to be true at every time when `a` is.";
      case "<", "<=", "==", "!=", ">=", ">" ->
          "`a " + word + " b` is a constraint: it must hold at every time.";
      case "lt", "le", "eq", "ne", "ge", "gt" ->
          "`a %s b` is a stream: 1 at the times when `a %s b`, and 0 at the others."
              .formatted(word, Spellings.relationFor(word).orElseThrow().symbol());
      case "and" -> "`a and b` is 0 where `a` is 0, and `b` elsewhere.";
      case "or" -> "`a or b` is `b` where `a` is 0, and 1 elsewhere.";
      case "not" ->
          "`not e` is 1 where `e` is 0. At the start of an expression it covers all of it.";
      case "if", "then", "else" ->
          "`if c then a else b` chooses at each time. Only one operand follows `else`.";
      case "/", "%" ->
          "Division truncates towards zero. A divisor of 0 makes the enclosing comparison false.";
      case "input" -> "An input is chosen by an opponent, who moves first at each instant.";
      case "aux" -> "An auxiliary is determined by the other variables, and left out of solutions.";
      case "param" -> "A parameter is an integer that a run can set, as with `-D n=5`.";
      case "forall" -> "`forall` states its constraints once for each value of the indices.";
      case "sum", "any", "all" ->
          "`" + word + "` combines one operand over all values of the indices.";
      default -> "";
    };
  }

  private static String primitiveness(EObject owner, Cancellation cancellation) {
    Rule rule = EcoreUtil2.getContainerOfType(owner, Rule.class);
    if (rule == null || ((XtextResource) rule.eResource()).getParseResult().hasSyntaxErrors()) {
      return "";
    }
    Document document = (Document) EcoreUtil2.getRootContainer(rule);
    ModelFile resource = ModelFile.of(document);
    List<Constraint> instances =
        resource
            .getCache()
            .get(
                Lowering.class,
                resource,
                () -> new Lowering(document, Map.of(), new Diagnostics(), cancellation))
            .instances(rule);
    return instances.stream()
        .flatMap(constraint -> NormalForm.obstacle(constraint).stream())
        .findFirst()
        .map(reason -> "This constraint is not primitive: " + reason + ".")
        .orElse(
            instances.isEmpty()
                ? ""
                : "This constraint is primitive: the normal form keeps it as it is.");
  }
}
