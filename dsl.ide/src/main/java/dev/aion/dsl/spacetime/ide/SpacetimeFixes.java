package dev.aion.dsl.spacetime.ide;

import dev.aion.dsl.ide.QuickFixes;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.spacetime.syntax.Effect;
import dev.aion.dsl.spacetime.syntax.Member;
import dev.aion.dsl.spacetime.syntax.Use;
import dev.aion.dsl.spacetime.validation.Codes;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.checking.Finding;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Repairs for the commonest mistakes. */
final class SpacetimeFixes implements QuickFixes {
  @Override
  public List<Fix> of(Finding finding, ModelFile resource) {
    ILeafNode token =
        NodeModelUtils.findLeafNodeAtOffset(
            resource.getParseResult().getRootNode(), resource.lines().start(finding.location()));
    if (token == null) {
      return List.of();
    }
    String suggestion = finding.hintAt(0);
    Span span = Span.of(finding.location(), resource);
    EObject element = NodeModelUtils.findActualSemanticObjectFor(token);
    Optional<Fix> fix =
        switch (finding.code()) {
          case Codes.UNKNOWN_NAME, Codes.UNKNOWN_PROCESS, Codes.UNKNOWN_CLASS ->
              when(!suggestion.isEmpty(), "Change to '" + suggestion + "'", span, suggestion);
          case Codes.UNANNOTATED ->
              when(true, "Add '" + suggestion + "'", Span.at(span.start()), suggestion + " ");
          case Codes.INSTANT_LOOP ->
              when(
                  token.getText().equals("loop"),
                  "Make it a flow, which pauses after each round",
                  span,
                  "flow");
          case Codes.ACCESS, Codes.PRE ->
              element instanceof Use use && use.getMode() != null
                  ? when(
                      true,
                      "Remove '" + use.getMode() + "'",
                      new Span(span.start(), Span.of(use.getPath()).start()),
                      "")
                  : Optional.empty();
          case Codes.MISSING_END ->
              when(true, "Add the missing 'end'", Span.at(Span.of(element).end()), " end");
          case Codes.UNUSED ->
              when(
                  ((Member) element.eContainer()).getModifiers().isEmpty(),
                  "Make it public",
                  Span.at(Span.of(element).start()),
                  "public ");
          case Codes.CAUSALITY, Codes.TWO_UPDATES ->
              Optional.ofNullable(EcoreUtil2.getContainerOfType(element, Effect.class))
                  .flatMap(
                      effect ->
                          when(
                              !suggestion.isEmpty(),
                              "Pause first, so that this runs in the next instant",
                              Span.at(Span.of(effect).start()),
                              "pause; "));
          default -> Optional.empty();
        };
    return fix.stream().toList();
  }

  private static Optional<Fix> when(boolean applies, String title, Span span, String text) {
    return applies ? Optional.of(new Fix(title, span, text)) : Optional.empty();
  }
}
