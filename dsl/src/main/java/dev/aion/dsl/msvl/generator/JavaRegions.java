package dev.aion.dsl.msvl.generator;

import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.solver.Cancellation;
import dev.aion.solver.msvl.compiled.Region;
import dev.aion.solver.msvl.compiled.RegionCompiler;
import dev.aion.solver.msvl.compiled.Stepper;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Compiles regions through Java. It keeps the classes, so that a second run finds them optimised.
 */
public final class JavaRegions implements RegionCompiler {
  private static final String CLASS = "CompiledStates";

  private final Map<String, Class<? extends Stepper>> classes = new ConcurrentHashMap<>();

  @Override
  public long patience() {
    return 100_000;
  }

  @Override
  public Supplier<Stepper> compile(Region region, boolean judged, Cancellation cancellation) {
    Class<? extends Stepper> compiled =
        classes.computeIfAbsent(
            JavaText.of(CLASS, region, judged), java -> load(java, cancellation));
    return () -> {
      try {
        return compiled.getConstructor().newInstance();
      } catch (ReflectiveOperationException impossible) {
        throw new IllegalStateException(impossible);
      }
    };
  }

  private static Class<? extends Stepper> load(String java, Cancellation cancellation) {
    JavaCompiler.Compilation compilation =
        new JavaCompiler(Stepper.class.getClassLoader())
            .compile(List.of(new JavaSource(CLASS).add(java)), cancellation);
    return compilation
        .classes()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "The generated Java has errors: " + compilation.problems()))
        .load(CLASS, Stepper.class);
  }
}
