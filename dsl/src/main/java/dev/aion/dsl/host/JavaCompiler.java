package dev.aion.dsl.host;

import dev.aion.dsl.UserCache;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Compiles a model's Java in this process. Compiling executes nothing of the model. */
public final class JavaCompiler {
  private final ClassLoader libraries;
  private final ClassCache cache;

  /**
   * An error in the Java.
   *
   * @param place empty if it is in lines that stand for nothing in the model
   */
  public record Problem(Optional<Location> place, String message) {}

  /** There are classes exactly if there is no problem. */
  public record Compilation(List<Problem> problems, Optional<CompiledClasses> classes) {}

  /**
   * A compiler with the user's own cache.
   *
   * @param libraries gives the classes that the sources may use, both to compile and to run
   */
  public JavaCompiler(ClassLoader libraries) {
    this(libraries, UserCache.folder("classes"));
  }

  /** A compiler that caches classes in this directory. */
  public JavaCompiler(ClassLoader libraries, Path directory) {
    this.libraries = libraries;
    cache = new ClassCache(directory, libraries, EcjSettings.IDENTITY);
  }

  /** The errors in the sources. Nothing is added to the cache, so this suits an editor. */
  public List<Problem> check(List<JavaSource> sources, Cancellation cancellation) {
    return cache.read(sources).isPresent()
        ? List.of()
        : new Ecj(libraries, cancellation).compile(sources, new HashMap<>());
  }

  /** Compiles the sources together, unless the cache has their classes. */
  public Compilation compile(List<JavaSource> sources, Cancellation cancellation) {
    Map<String, byte[]> classes = cache.read(sources).orElseGet(TreeMap::new);
    if (classes.isEmpty()) {
      Ecj compiler = new Ecj(libraries, cancellation);
      List<Problem> problems = compiler.compile(sources, classes);
      if (!problems.isEmpty()) {
        return new Compilation(problems, Optional.empty());
      }
      cache.write(sources, compiler.used(), classes);
    }
    return new Compilation(
        List.of(), Optional.of(new CompiledClasses(libraries, sources, classes)));
  }
}
