package dev.aion.dsl.msvl.ide;

import dev.aion.dsl.ide.Signatures;
import dev.aion.dsl.msvl.scoping.Builtin;
import dev.aion.dsl.msvl.syntax.Call;
import dev.aion.dsl.msvl.syntax.Declarator;
import dev.aion.dsl.msvl.syntax.Function;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.dsl.xtext.Nodes;
import java.util.List;
import java.util.Optional;

/** The arguments of functions and built-in operators, and the sizes of arrays. */
final class MsvlSignatures extends Signatures {
  @Override
  public List<Signature> of(Call call, Object symbol, ModelFile file) {
    if (call.bracket() == '['
        && symbol instanceof Declarator array
        && !array.getSizes().isEmpty()) {
      List<String> ranges =
          array.getSizes().stream().map(size -> "below " + Nodes.text(size)).toList();
      return List.of(new Signature(call.name() + "[", ranges, ", ", "]"));
    }
    Optional<List<String>> arguments =
        symbol instanceof Function function
            ? Optional.of(function.getArguments().stream().map(Nodes::text).toList())
            : Builtin.named(call.name())
                .map(each -> List.of(each.form().replaceAll(".*\\(|\\)", "").split(", ")));
    return arguments
        .filter(unused -> call.bracket() == '(')
        .map(each -> new Signature(call.name(), each))
        .stream()
        .toList();
  }
}
