package dev.aion.dsl.host;

import dev.aion.solver.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.ICompilerRequestor;
import org.eclipse.jdt.internal.compiler.batch.CompilationUnit;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;

/**
 * One use of the Eclipse compiler, which reads other classes through a loader, not a class path.
 */
final class Ecj implements INameEnvironment {
  private final ClassLoader libraries;
  private final Cancellation cancellation;
  private final Set<String> used = new TreeSet<>();

  Ecj(ClassLoader libraries, Cancellation cancellation) {
    this.libraries = libraries;
    this.cancellation = cancellation;
  }

  /** The classes outside the JDK that the compiler read, as in {@code a/b/C}. */
  Set<String> used() {
    return used;
  }

  Compiler compiler(ICompilerRequestor results) {
    Compiler compiler =
        new Compiler(
            this,
            DefaultErrorHandlingPolicies.proceedWithAllProblems(),
            new CompilerOptions(EcjSettings.OPTIONS),
            results,
            new DefaultProblemFactory(Locale.ROOT));
    compiler.useSingleThread = true;
    return compiler;
  }

  /** Returns the errors, and puts the classes under their binary names. */
  List<JavaCompiler.Problem> compile(List<JavaSource> sources, Map<String, byte[]> classes) {
    Map<ICompilationUnit, JavaSource> units = new LinkedHashMap<>();
    for (JavaSource source : sources) {
      units.put(
          new CompilationUnit(source.text().toCharArray(), source.className() + ".java", null),
          source);
    }
    List<CompilationResult> results = new ArrayList<>();
    compiler(results::add).compile(units.keySet().toArray(ICompilationUnit[]::new));
    cancellation.poll();
    List<JavaCompiler.Problem> problems = new ArrayList<>();
    for (CompilationResult result : results) {
      for (CategorizedProblem error :
          result.hasErrors() ? result.getErrors() : new CategorizedProblem[0]) {
        int start = Math.max(0, error.getSourceStart());
        JavaSource source = units.get(result.getCompilationUnit());
        problems.add(
            new JavaCompiler.Problem(
                source.origin(error.getSourceLineNumber(), start, error.getSourceEnd() + 1 - start),
                error.getMessage().lines().findFirst().orElse("")));
      }
      for (ClassFile file : result.getClassFiles()) {
        classes.put(CharOperation.toString(file.getCompoundName()), file.getBytes());
      }
    }
    return problems;
  }

  @Override
  public NameEnvironmentAnswer findType(char[][] name) {
    String path = new String(CharOperation.concatWith(name, '/'));
    Optional<byte[]> bytes = ClassCache.classFile(libraries, path);
    if (bytes.isEmpty()) {
      return null;
    }
    if (!path.startsWith("java/")) {
      used.add(path);
    }
    try {
      return new NameEnvironmentAnswer(new ClassFileReader(bytes.get(), path.toCharArray()), null);
    } catch (ClassFormatException damaged) {
      throw new IllegalStateException("The class " + path + " cannot be read", damaged);
    }
  }

  @Override
  public NameEnvironmentAnswer findType(char[] name, char[][] inPackage) {
    return findType(CharOperation.arrayConcat(inPackage, name));
  }

  /**
   * A loader cannot list packages, so any name in lower case that is not a class counts as one.
   * Another name does if a library has a folder of that name.
   */
  @Override
  public boolean isPackage(char[][] parent, char[] name) {
    char[][] whole = parent == null ? new char[][] {name} : CharOperation.arrayConcat(parent, name);
    String folder = new String(CharOperation.concatWith(whole, '/')) + "/";
    return name.length > 0
        && (Character.isLowerCase(name[0])
            || parent != null && libraries.getResource(folder) != null)
        && findType(whole) == null;
  }

  @Override
  public void cleanup() {
    // Every class file was closed as soon as it was read.
  }
}
