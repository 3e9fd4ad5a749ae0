package dev.aion.dsl.stream.ide;

import dev.aion.dsl.ide.Hovers;
import dev.aion.dsl.stream.expansion.Expansion;
import dev.aion.dsl.stream.syntax.Document;
import dev.aion.dsl.stream.syntax.Rule;
import dev.aion.solver.Cancellation;
import dev.aion.solver.stream.model.Constraint;
import dev.aion.solver.stream.model.NormalForm;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;

/** Explains the stream language's tokens. */
public class StreamHovers implements Hovers {
  @Override
  public Optional<String> explain(ILeafNode token, Cancellation cancellation) {
    EObject owner = NodeModelUtils.findActualSemanticObjectFor(token);
    Rule rule = EcoreUtil2.getContainerOfType(owner, Rule.class);
    if (rule == null || ((XtextResource) rule.eResource()).getParseResult().hasSyntaxErrors()) {
      return Optional.empty();
    }
    Document document = (Document) EcoreUtil2.getRootContainer(rule);
    List<Constraint> instances = Expansion.of(document, cancellation).instances(rule);
    if (instances.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        instances.stream()
            .flatMap(constraint -> NormalForm.obstacle(constraint).stream())
            .findFirst()
            .map(reason -> "This constraint is not primitive: " + reason + ".")
            .orElse("This constraint is primitive: the normal form keeps it as it is."));
  }
}
