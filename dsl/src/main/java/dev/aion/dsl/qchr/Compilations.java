package dev.aion.dsl.qchr;

import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.qchr.compiler.HostSource;
import dev.aion.dsl.qchr.compiler.Translation;
import dev.aion.dsl.qchr.compiler.Variant;
import dev.aion.dsl.qchr.reading.Reading;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A program's classes. Its runs share them, and with them what the JVM has learnt about them. */
final class Compilations {
  /** The translation is empty if the rules are to be interpreted, and only the host is compiled. */
  record Compiled(Optional<Translation> translation, JavaCompiler.Compilation java) {}

  private final Reading reading;
  private final Map<Optional<Variant>, Compiled> known = new ConcurrentHashMap<>();

  Compilations(Reading reading) {
    this.reading = reading;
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
        variant.flatMap(chosen -> Translation.of(reading, chosen, cancellation));
    List<JavaSource> host = List.of(HostSource.of(reading));
    if (reading.host().isPresent() && translation.isPresent()) {
      // Checking looks for this in the cache, and then need not start the compiler.
      compiler.compile(host, cancellation);
    }
    return new Compiled(
        translation,
        compiler.compile(translation.map(Translation::sources).orElse(host), cancellation));
  }
}
