package dev.aion.dsl.oz.scoping;

import dev.aion.dsl.oz.syntax.Definition;
import dev.aion.dsl.oz.syntax.Identifier;
import dev.aion.dsl.oz.syntax.Phrase;
import dev.aion.solver.oz.machine.Primitive;
import dev.aion.solver.oz.machine.Primitives;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a variable's name means. */
public final class Symbol {
  private final String name;
  private final Identifier declaration;
  private final Primitives.Entry primitive;
  final List<Phrase> definitions = new ArrayList<>();

  Symbol(Identifier declaration) {
    this.declaration = declaration;
    name = Syntax.name(declaration);
    primitive = null;
  }

  Symbol(Primitives.Entry primitive) {
    this.primitive = primitive;
    name = primitive.name();
    declaration = null;
  }

  public String name() {
    return name;
  }

  /** Where it is introduced; null if it is built in. */
  public Identifier declaration() {
    return declaration;
  }

  public Optional<Primitives.Entry> primitive() {
    return Optional.ofNullable(primitive);
  }

  /** The procedure or object that it stands for, if exactly one is defined for it. */
  public Optional<Phrase> definition() {
    return definitions.size() == 1 ? Optional.of(definitions.get(0)) : Optional.empty();
  }

  /** The number of arguments, if it is known to be a procedure or an object. */
  public Optional<Integer> arity() {
    if (primitive != null && primitive.value() instanceof Primitive known) {
      return Optional.of(known.arity());
    }
    return definition().map(each -> each instanceof Definition proc ? Positions.arity(proc) : 1);
  }
}
