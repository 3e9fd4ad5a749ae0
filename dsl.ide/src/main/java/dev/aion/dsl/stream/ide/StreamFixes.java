package dev.aion.dsl.stream.ide;

import dev.aion.dsl.ide.Edit;
import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.stream.syntax.Chain;
import dev.aion.dsl.stream.syntax.Conditional;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Expression;
import dev.aion.dsl.stream.syntax.Prefix;
import dev.aion.dsl.stream.syntax.Range;
import dev.aion.dsl.stream.validation.Codes;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.solver.Location;
import dev.aion.solver.checking.Finding;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Repairs for the stream language's diagnostics. */
public class StreamFixes implements QuickFixes {
  @Override
  public List<Fix> of(Finding finding, ModelFile resource) {
    Span span = Span.of(finding.location(), resource);
    ILeafNode token =
        NodeModelUtils.findLeafNodeAtOffset(resource.getParseResult().getRootNode(), span.start());
    Location at = finding.location();
    return switch (finding.code()) {
      case Codes.UNDECLARED_NAME ->
          declare(span, finding, NodeModelUtils.findActualSemanticObjectFor(token));
      case Codes.NESTED_CONSTRAINT, Codes.MISSING_RELATION -> change(span, finding.hintAt(0));
      case Codes.REVERSED_RANGE -> swap(resource.elementAt(at, Range.class).orElseThrow());
      case Codes.ELSE_PRECEDENCE ->
          regroup(
              resource
                  .elementAt(resource.location(span.start() - 1, span.end()), Conditional.class)
                  .orElseThrow(),
              span,
              "`else` branch");
      case Codes.FBY_PRECEDENCE -> {
        Chain chain = resource.elementAt(at, Chain.class).orElseThrow();
        List<Expression> operands = chain.getOperands();
        yield regroup(chain, Span.of(operands.get(operands.size() - 1)), "right side of `fby`");
      }
      case Codes.NOT_PRECEDENCE -> negate(resource.elementAt(at, Prefix.class).orElseThrow());
      case Codes.PRIME -> unprime(span, token.getRootNode().getText());
      case PlainSyntaxErrors.CODE ->
          token != null && token.getText().equals("=") ? change(Span.of(token), "==") : List.of();
      default -> List.of();
    };
  }

  private static List<Fix> change(Span span, String text) {
    return text.isEmpty() ? List.of() : List.of(new Fix("Change to `" + text + "`", span, text));
  }

  private static List<Fix> declare(Span span, Finding finding, EObject reference) {
    String name = finding.hintAt(0);
    List<Fix> fixes = new ArrayList<>(change(span, finding.hintAt(1)));
    EObject statement = reference;
    while (!(statement.eContainer() instanceof Document)) {
      statement = statement.eContainer();
    }
    Span before = Span.at(Span.of(statement).start());
    String end =
        NodeModelUtils.getNode(statement).getRootNode().getText().contains("\r\n") ? "\r\n" : "\n";
    fixes.add(
        new Fix("Declare the variable `" + name + "`", before, "var " + name + " : [0..1];" + end));
    fixes.add(
        new Fix("Declare the parameter `" + name + "`", before, "param " + name + " = 1;" + end));
    return fixes;
  }

  /** The span is an operand and its primes. */
  private static List<Fix> unprime(Span span, String text) {
    int first = span.end();
    while (text.charAt(first - 1) == '\'') {
      first--;
    }
    Span primes = new Span(first, span.end());
    boolean afterWord =
        span.start() > 0 && Character.isLetterOrDigit(text.charAt(span.start() - 1));
    String next = (afterWord ? " " : "") + "next ".repeat(primes.end() - primes.start());
    return List.of(
        new Fix(
            "Change to `next`",
            List.of(new Edit(Span.at(span.start()), next), new Edit(primes, ""))),
        new Fix("Keep it as a comment", Span.at(primes.start()), " "));
  }

  private static List<Fix> swap(Range range) {
    if (range.getHigh() == null) {
      return List.of();
    }
    return List.of(
        new Fix(
            "Swap the bounds",
            List.of(
                new Edit(Span.of(range.getLow()), Nodes.text(range.getHigh())),
                new Edit(Span.of(range.getHigh()), Nodes.text(range.getLow())))));
  }

  /** Either the tail takes in the operators after it, or parentheses show that it does not. */
  private static List<Fix> regroup(EObject tight, Span tail, String what) {
    List<Fix> fixes = new ArrayList<>();
    int end = Span.of(tight.eContainer()).end();
    if (tight.eContainer() instanceof Chain && end > tail.end()) {
      fixes.add(parenthesise("Make the rest part of the " + what, new Span(tail.start(), end)));
    }
    fixes.add(parenthesise("Add parentheses that keep the meaning", Span.of(tight)));
    return fixes;
  }

  private static List<Fix> negate(Prefix not) {
    Expression first = not.getOperand();
    while (first instanceof Chain chain
        && List.of("and", "or").contains(chain.getOperators().get(0))) {
      first = chain.getOperands().get(0);
    }
    return List.of(
        parenthesise(
            "Negate only the first operand", new Span(Span.of(not).start(), Span.of(first).end())),
        parenthesise("Add parentheses that keep the meaning", Span.of(not.getOperand())));
  }

  private static Fix parenthesise(String title, Span span) {
    return new Fix(
        title, List.of(new Edit(Span.at(span.start()), "("), new Edit(Span.at(span.end()), ")")));
  }
}
