package dev.aion.dsl.qchr.ide;

import dev.aion.dsl.ide.Signatures;
import dev.aion.dsl.ide.Span;
import dev.aion.dsl.qchr.parser.HostCode;
import dev.aion.dsl.qchr.parser.Reading;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.Cancellation;
import dev.aion.solver.qchr.model.Builtin;
import dev.aion.solver.qchr.model.Declaration;
import dev.aion.solver.qchr.model.Definition;
import dev.aion.solver.qchr.model.Term;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The arguments of constraints, predicates and Java methods, by their name and whatever their
 * number.
 */
final class QchrSignatures extends Signatures {
  @Override
  public List<Signature> of(Call call, Object symbol, ModelFile file) {
    if (call.bracket() != '('
        || new QchrJava().code(file).stream().anyMatch(Span.at(call.offset())::touches)) {
      return List.of();
    }
    Reading reading = Reading.of(file, Cancellation.NEVER);
    Predicate<String> named = name -> name.equals(call.name()) || name.endsWith(":" + call.name());
    return Stream.of(
            reading.declarations().values().stream()
                .filter(each -> named.test(each.name()))
                .map(QchrSignatures::arguments),
            reading.definitions().values().stream()
                .filter(each -> named.test(each.name()))
                .map(QchrSignatures::arguments),
            reading.host().methods().values().stream()
                .filter(each -> named.test(each.name()))
                .map(HostCode.Method::parameters),
            reading.modules().library().entries().values().stream()
                .filter(each -> each.exported() && each.header().startsWith(call.name() + "("))
                .map(each -> List.of(each.header().replaceAll("^[^(]*\\(|\\)$", "").split(", "))),
            Stream.of(Builtin.values())
                .filter(each -> each.indicator().startsWith(call.name() + "/"))
                .map(
                    each ->
                        Collections.nCopies(
                            Integer.parseInt(each.indicator().replaceAll(".*/", "")), "Term")))
        .flatMap(ways -> ways)
        .map(arguments -> new Signature(call.name(), arguments))
        .toList();
  }

  private static List<String> arguments(Declaration constraint) {
    return constraint.arguments().stream()
        .map(
            each ->
                switch (each.mode()) {
                      case GROUND -> "+";
                      case FREE -> "-";
                      case ANY -> "?";
                    }
                    + (each.type() instanceof Term.Compound type ? type.name() : "any"))
        .toList();
  }

  /** Each goes by the first variable that a clause's head has in its place. */
  private static List<String> arguments(Definition predicate) {
    return IntStream.range(0, predicate.arity())
        .mapToObj(
            at ->
                predicate.clauses().stream()
                    .map(
                        clause ->
                            clause.head().argument(at) instanceof Term.Variable variable
                                ? variable.name()
                                : "_")
                    .filter(name -> !name.startsWith("_"))
                    .findFirst()
                    .orElse("Term"))
        .toList();
  }
}
