package dev.aion.dsl.spacetime.ide;

import dev.aion.dsl.ide.Signatures;
import dev.aion.dsl.spacetime.scoping.Links;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.ClassDeclaration;
import dev.aion.dsl.spacetime.syntax.Document;
import dev.aion.dsl.spacetime.syntax.Formal;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.spacetime.syntax.Signature;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import java.util.List;
import java.util.stream.Stream;

/** The parameters of processes and constructors. Java knows those of methods. */
final class SpacetimeSignatures extends Signatures {
  @Override
  public List<Signature> of(Call call, Object symbol, ModelFile file) {
    if (call.bracket() != '(') {
      return List.of();
    }
    Object meaning =
        symbol == null && file.root(Document.class) != null
            ? Links.classes(call.name(), file.root(Document.class)).stream()
                .findFirst()
                .orElse(null)
            : symbol;
    Stream<List<Formal>> ways = Stream.empty();
    if (meaning instanceof Process process) {
      ways = Stream.of(process.getFormals());
    } else if (meaning instanceof ClassDeclaration type) {
      ways = Members.constructors(type).stream().map(each -> each.getSignature().getFormals());
    }
    return ways.map(
            formals -> new Signature(call.name(), formals.stream().map(Nodes::text).toList()))
        .toList();
  }
}
