package dev.aion.dsl.qchr.validation;

import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.qchr.compiler.HostSource;
import dev.aion.dsl.qchr.reading.Codes;
import dev.aion.dsl.qchr.reading.Findings;
import dev.aion.dsl.qchr.reading.Places;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.dsl.qchr.syntax.Clause;
import dev.aion.dsl.qchr.syntax.Document;
import dev.aion.dsl.xtext.Checks;
import dev.aion.dsl.xtext.PlainSyntaxErrors;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Rule;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.TextRegion;
import org.eclipse.xtext.validation.Check;

/** Runs each topic's checks on the document's {@link Reading}, and hands the findings to Xtext. */
public class ProgramChecks extends Checks {
  private static final int MOST = 500;

  @Check
  public void programIsSound(Document document) {
    Cancellation cancellation = cancellation();
    Reading reading = Reading.of((XtextResource) document.eResource(), cancellation);
    List<Diagnostic> found =
        reading.mistakes().stream()
            .filter(each -> each.code().equals(PlainSyntaxErrors.CODE))
            .toList();
    if (found.isEmpty()) {
      found = findings(reading, cancellation);
    }
    found.stream()
        .sorted(Comparator.comparing(Diagnostic::severity))
        .limit(MOST)
        .forEach(each -> report(each, document, reading.places()));
  }

  private static List<Diagnostic> findings(Reading reading, Cancellation cancellation) {
    Findings findings = new Findings();
    reading.mistakes().forEach(findings::add);
    if (reading.host().isPresent() && findings.all().isEmpty()) {
      Location block =
          Stream.concat(reading.host().members().stream(), reading.host().imports().stream())
              .findFirst()
              .orElseThrow()
              .location();
      for (JavaCompiler.Problem problem :
          HostSource.compiler().check(List.of(HostSource.of(reading)), cancellation)) {
        findings.error(problem.place().orElse(block), Codes.JAVA, problem.message());
      }
    }
    reading
        .host()
        .methods()
        .forEach(
            (indicator, method) -> {
              if (reading.declarations().containsKey(indicator)
                  || Builtin.named(indicator).isPresent()) {
                findings.error(
                    method.location(),
                    Codes.DUPLICATE,
                    indicator + " is a constraint or a built-in already");
              }
            });
    GoalChecks goals = new GoalChecks(reading, findings, cancellation);
    for (Rule rule : reading.rules()) {
      goals.checkRule(rule);
      VariableChecks.check(rule, findings);
    }
    reading.goal().ifPresent(goals::checkQuery);
    new HiddenRules(reading).check(findings, cancellation);
    return findings.all();
  }

  private void report(Diagnostic found, Document document, Places places) {
    int start = places.start(found.location());
    int length = places.end(found.location()) - start;
    String[] data =
        found.related().stream()
            .map(
                other ->
                    related(clauseAt(document, places.start(other.location())), other.message()))
            .toArray(String[]::new);
    report(
        found.severity() == Diagnostic.Severity.ERROR,
        found.code(),
        found.message(),
        new TextRegion(start, length),
        data);
  }

  private static Clause clauseAt(Document document, int offset) {
    ILeafNode token = NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(document), offset);
    return EcoreUtil2.getContainerOfType(token.getSemanticElement(), Clause.class);
  }
}
