package dev.aion.dsl.host;

import dev.aion.solver.Location;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A model's classes. None of their code runs until one is instantiated or called. */
public final class CompiledClasses {
  private static final String LOADER = "aion-model";

  private final List<JavaSource> sources;
  private final Set<String> names;
  private final ClassLoader loader;

  CompiledClasses(ClassLoader libraries, List<JavaSource> sources, Map<String, byte[]> classes) {
    this.sources = List.copyOf(sources);
    names = classes.keySet();
    loader =
        new ClassLoader(LOADER, libraries) {
          @Override
          protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            if (bytes == null) {
              throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
  }

  /** Loads all the classes, so that a run need not, and returns the one with this name. */
  public <T> Class<? extends T> load(String name, Class<T> type) {
    try {
      for (String each : names) {
        loader.loadClass(each);
      }
      return loader.loadClass(name).asSubclass(type);
    } catch (ClassNotFoundException missing) {
      throw new IllegalArgumentException(name + " is not among the compiled classes", missing);
    }
  }

  /** The innermost place in the model that the failure, or else its cause, passed through. */
  public Optional<Location> locate(Throwable failure) {
    for (StackTraceElement frame : failure.getStackTrace()) {
      for (JavaSource source : sources) {
        if (LOADER.equals(frame.getClassLoaderName())
            && (source.className() + ".java").equals(frame.getFileName())
            && source.origin(frame.getLineNumber()).isPresent()) {
          return source.origin(frame.getLineNumber());
        }
      }
    }
    return Optional.ofNullable(failure.getCause()).flatMap(this::locate);
  }
}
