package dev.aion.dsl.qchr;

import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.qchr.generator.HostSource;
import dev.aion.dsl.qchr.generator.Translation;
import dev.aion.dsl.qchr.generator.Variant;
import dev.aion.dsl.qchr.lowering.Instance;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A program's classes. Its runs share them, and with them what the JVM has learnt about them. */
final class Compilations {
  /** The translation is empty if the rules are to be interpreted, and only the host is compiled. */
  record Compiled(Optional<Translation> translation, JavaCompiler.Compilation java) {}

  private final Instance program;
  private final Map<Optional<Variant>, Compiled> known = new ConcurrentHashMap<>();

  Compilations(Instance program) {
    this.program = program;
  }

  /** The classes of a variant; without one, those for the interpreter. */
  Compiled of(Optional<Variant> variant, Cancellation cancellation) {
    Compiled compiled = known.get(variant);
    if (compiled == null) {
      compiled = compile(variant, cancellation);
      known.put(variant, compiled);
    }
    return compiled;
  }

  /** For a run that has gone wrong, since a class whose initialiser failed is of no more use. */
  void forget() {
    known.clear();
  }

  private Compiled compile(Optional<Variant> variant, Cancellation cancellation) {
    JavaCompiler compiler = HostSource.compiler();
    Optional<Translation> translation =
        variant.flatMap(chosen -> Translation.of(program, chosen, cancellation));
    List<JavaSource> host = List.of(HostSource.of(program));
    if (program.reading().host().isPresent() && translation.isPresent()) {
      // Checking looks for this in the cache, and then need not start the compiler.
      compiler.compile(host, cancellation);
    }
    return new Compiled(
        translation,
        compiler.compile(translation.map(Translation::sources).orElse(host), cancellation));
  }
}
