package dev.aion.dsl.qchr.ide;

import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.qchr.parser.Codes;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.qchr.syntax.Clause;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.checking.Finding;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** Corrects a spelling, declares a constraint or state, marks a variable unused, deletes a rule. */
public class QchrFixes implements QuickFixes {
  @Override
  public List<Fix> of(Finding finding, ModelFile resource) {
    Span span = Span.of(finding.location(), resource);
    String text = resource.source().text();
    List<Fix> fixes = new ArrayList<>();
    String meant = finding.hintAt(0);
    if (!meant.isEmpty()) {
      fixes.add(new Fix("Change to " + meant, span, meant));
    }
    switch (finding.code()) {
      case Codes.UNDECLARED, Codes.WRONG_ARITY -> {
        if (Character.isLetter(text.charAt(span.start()))) {
          fixes.add(declaration(finding.hintAt(1), span, resource));
        }
      }
      case Codes.SINGLETON, Codes.UNUSED_QUANTIFIED ->
          fixes.add(new Fix("Rename to _" + span.of(text), Span.at(span.start()), "_"));
      case Codes.UNDECLARED_STATE -> {
        if (span.of(text).matches("(?s)(int|long|boolean|double)\\b.*")) {
          fixes.add(new Fix("Declare as state", Span.at(span.start()), "state "));
        }
      }
      case Codes.HIDDEN_RULE ->
          fixes.add(new Fix("Delete the rule", Span.of(clauseAt(span, resource)), ""));
      default -> {
        // No other repair is safe to guess.
      }
    }
    return fixes;
  }

  private static Clause clauseAt(Span span, XtextResource resource) {
    ILeafNode token =
        NodeModelUtils.findLeafNodeAtOffset(resource.getParseResult().getRootNode(), span.start());
    return EcoreUtil2.getContainerOfType(token.getSemanticElement(), Clause.class);
  }

  /**
   * Adds a directive before the clause that first declares a constraint, or else before this one.
   */
  private static Fix declaration(String indicator, Span span, ModelFile resource) {
    Reading reading = Reading.of(resource, Cancellation.NEVER);
    Span before =
        reading.declarations().values().stream()
            .filter(each -> each.location().file().equals(resource.source().name()))
            .findFirst()
            .map(first -> Span.of(first.location(), resource))
            .orElse(span);
    Span place = Span.at(Span.of(clauseAt(before, resource)).start());
    String end = resource.source().text().contains("\r\n") ? ".\r\n" : ".\n";
    return new Fix("Declare " + indicator, place, ":- chr_constraint " + indicator + end);
  }
}
