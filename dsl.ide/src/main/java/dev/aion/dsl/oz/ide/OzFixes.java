package dev.aion.dsl.oz.ide;

import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.oz.parser.Brackets;
import dev.aion.dsl.oz.parser.LaterOz;
import dev.aion.dsl.oz.parser.Positions;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Block;
import dev.aion.dsl.oz.syntax.Clause;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Document;
import dev.aion.dsl.oz.syntax.Local;
import dev.aion.dsl.oz.syntax.Method;
import dev.aion.dsl.oz.syntax.Parameter;
import dev.aion.dsl.oz.syntax.Solving;
import dev.aion.dsl.oz.validation.Codes;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.solver.checking.Finding;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Repairs for names, closing words, unused results and the habits of later Oz. */
final class OzFixes implements QuickFixes {
  @Override
  public List<Fix> of(Finding finding, ModelFile resource) {
    Span span = Span.of(finding.location(), resource);
    ICompositeNode root = resource.getParseResult().getRootNode();
    String text = span.of(root.getText());
    List<String> data = Stream.of(finding.hintAt(0)).filter(hint -> !hint.isEmpty()).toList();
    ILeafNode first = NodeModelUtils.findLeafNodeAtOffset(root, span.start());
    EObject element = NodeModelUtils.findActualSemanticObjectFor(first);
    return switch (finding.code()) {
      case Codes.UNDECLARED ->
          Stream.concat(
                  data.stream().map(name -> new Fix("Change to " + name, span, name)),
                  Stream.of(declare(element, text)))
              .toList();
      case Codes.UNUSED -> unused(element, span);
      case LaterOz.CODE -> laterSyntax(text, span, root.getText());
      case Codes.GUARD_RECURSION -> moveToBody(element, span);
      case PlainSyntaxErrors.CODE ->
          data.isEmpty() ? List.of() : close(finding, span, data.get(0), text);
      default -> List.of();
    };
  }

  /** Declares the variable in the procedure, method or {@code local} around it, or in the file. */
  private static Fix declare(EObject use, String name) {
    EObject at = use;
    for (; !(at.eContainer() instanceof Document); at = at.eContainer()) {
      EObject owner = at.eContainer();
      if (at instanceof Block block
          && (owner instanceof Local || owner instanceof Definition || owner instanceof Method)) {
        return new Fix(
            "Declare " + name,
            Span.at(Span.of(block).start()),
            name + (block.isScoped() ? " " : " in "));
      }
    }
    return new Fix("Declare " + name, Span.at(Span.of(at).start()), "declare " + name + " in ");
  }

  private static List<Fix> unused(EObject variable, Span span) {
    EObject owner = variable.eContainer();
    if (Positions.isDeclaration(variable)) {
      return List.of(new Fix("Remove the variable", span, ""));
    }
    boolean named =
        owner instanceof Parameter
            || owner instanceof Solving
            || Positions.defined(owner).orElse(null) == variable;
    return named ? List.of() : List.of(new Fix("Change to _", span, "_"));
  }

  private static List<Fix> laterSyntax(String word, Span span, String text) {
    if (word.equals("$")) {
      int end = span.end() + (text.startsWith(" ", span.end()) ? 1 : 0);
      return List.of(new Fix("Remove $", new Span(span.start(), end), ""));
    }
    return word.equals("skip") ? List.of(new Fix("Change to true", span, "true")) : List.of();
  }

  /** A call that ends the guard of a clause without a body can become that body. */
  private static List<Fix> moveToBody(EObject call, Span span) {
    boolean movable =
        call.eContainer() instanceof Block guard
            && guard.eContainer() instanceof Clause clause
            && clause.getBody() == null
            && Syntax.main(guard).size() > 1
            && Span.of(guard).end() == span.end();
    return movable
        ? List.of(new Fix("Move the call after then", Span.at(span.start()), "then "))
        : List.of();
  }

  private static List<Fix> close(Finding finding, Span span, String closer, String found) {
    String title = "Insert " + closer;
    if (finding.message().endsWith("the end of the file")) {
      return List.of(new Fix(title, Span.at(span.end()), " " + closer));
    }
    Fix insertion = new Fix(title, Span.at(span.start()), closer + " ");
    return Brackets.isCloser(found)
        ? List.of(new Fix("Change to " + closer, span, closer), insertion)
        : List.of(insertion);
  }
}
