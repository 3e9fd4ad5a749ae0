package dev.aion.dsl.oz.scoping;

import dev.aion.dsl.oz.parser.Positions;
import dev.aion.dsl.oz.parser.Syntax;
import dev.aion.dsl.oz.syntax.Declare;
import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.dsl.xtext.ModelFile;
import dev.aion.solver.oz.builtins.Primitives;
import dev.aion.solver.oz.runtime.Primitive;
import java.util.List;
import java.util.Optional;

/** What is known of a variable, which is represented by the occurrence that declares it. */
public final class Variables {
  private Variables() {}

  /** The variable that an occurrence is linked to; empty if it is undeclared. */
  public static Optional<Identifier> meaning(Identifier occurrence) {
    Identifier variable = occurrence.getDeclaration();
    return variable == null || variable.eIsProxy() ? Optional.empty() : Optional.of(variable);
  }

  /** Whether the library declares it. */
  public static boolean isPredefined(Identifier variable) {
    return ModelFile.of(variable).isLibrary();
  }

  /** The primitive or the constant that the machine binds it to, if any. */
  public static Optional<Object> builtIn(Identifier variable) {
    return variable.eContainer() instanceof Declare && isPredefined(variable)
        ? Optional.of(Primitives.all().get(Syntax.name(variable)))
        : Optional.empty();
  }

  /** The procedure or object that it stands for, if exactly one is defined for it. */
  public static Optional<Phrase> definition(Identifier variable) {
    List<Phrase> definitions = Declarations.of(variable).definitions(variable);
    return definitions.size() == 1 ? Optional.of(definitions.get(0)) : Optional.empty();
  }

  /** The number of arguments, if it is known to be a procedure or an object. */
  public static Optional<Integer> arity(Identifier variable) {
    if (builtIn(variable).orElse(null) instanceof Primitive known) {
      return Optional.of(known.arity());
    }
    return definition(variable)
        .map(each -> each instanceof Definition proc ? Positions.arity(proc) : 1);
  }
}
