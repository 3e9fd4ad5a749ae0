package dev.aion.dsl.stream.ide;

import dev.aion.dsl.ide.Signatures;
import dev.aion.dsl.stream.syntax.Definition;
import dev.aion.dsl.stream.syntax.VariableName;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** The indices of arrays, and the arguments of named expressions. */
final class StreamSignatures extends Signatures {
  @Override
  public List<Signature> of(Call call, Object symbol, ModelFile file) {
    List<? extends EObject> indices =
        symbol instanceof Definition definition
            ? definition.getArguments()
            : symbol instanceof VariableName array ? array.getDimensions() : List.of();
    return call.bracket() != '[' || indices.isEmpty()
        ? List.of()
        : List.of(
            new Signature(
                call.name() + "[", indices.stream().map(Nodes::text).toList(), "][", "]"));
  }
}
