package dev.aion.dsl.host;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.aion.solver.Cancellation;
import dev.aion.solver.Location;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaCompilerTest {
  @TempDir Path home;

  private JavaCompiler compiler() {
    return new JavaCompiler(getClass().getClassLoader(), home.resolve("classes"));
  }

  private static List<JavaSource> sources(String statement) {
    return List.of(
        new JavaSource("Model")
            .add(
                "public class Model implements java.util.function.IntSupplier {\npublic int getAsInt() {")
            .copy("int one = 1;\n  " + statement, new Location("m", 10, 5, 11, 1))
            .add("}}"));
  }

  private CompiledClasses compiled(String statement) {
    return compiler().compile(sources(statement), Cancellation.NEVER).classes().orElseThrow();
  }

  private static int run(CompiledClasses classes) throws ReflectiveOperationException {
    return classes
        .load("Model", java.util.function.IntSupplier.class)
        .getConstructor()
        .newInstance()
        .getAsInt();
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(home.resolve("classes"))) {
      return files.toList();
    }
  }

  @Test
  void aPackageMayHaveACapitalLetter() throws ReflectiveOperationException {
    String automaton = "org.chocosolver.solver.constraints.nary.automata.FA.FiniteAutomaton";
    assertEquals(0, run(compiled("return new " + automaton + "().getNbStates();")));
  }

  @Test
  void anErrorHasTheModelsLineAndColumns() {
    List<JavaCompiler.Problem> problems =
        compiler().check(sources("return two;"), Cancellation.NEVER);
    assertEquals(
        List.of(Optional.of(new Location("m", 11, 10, 11, 13))),
        problems.stream().map(JavaCompiler.Problem::place).toList());
  }

  @Test
  void anExceptionHasTheModelsLine() {
    CompiledClasses classes = compiled("return Math.addExact(one, Integer.MAX_VALUE);");
    Throwable failure = assertThrows(ArithmeticException.class, () -> run(classes));
    assertEquals(11, classes.locate(failure).orElseThrow().line());
  }

  @Test
  void anEntryIsReusedAndADamagedOneIsReplaced() throws Exception {
    assertEquals(2, run(compiled("return one + 1;")));
    Path entry = entries().get(0);
    byte[] whole = Files.readAllBytes(entry);
    assertTrue(entry.toFile().setLastModified(1000));
    assertEquals(2, run(compiled("return one + 1;")));
    assertEquals(1000, entry.toFile().lastModified());
    for (byte[] damaged : List.of(new byte[0], Arrays.copyOf(whole, 100), new byte[whole.length])) {
      Files.write(entry, damaged);
      assertEquals(2, run(compiled("return one + 1;")));
      assertArrayEquals(whole, Files.readAllBytes(entry));
    }
  }

  @Test
  void runsAtTheSameTimeShareOneEntry() throws Exception {
    List<CompletableFuture<CompiledClasses>> runs =
        IntStream.range(0, 4)
            .mapToObj(
                at ->
                    CompletableFuture.supplyAsync(
                        () -> compiled("return one;"), work -> new Thread(work).start()))
            .toList();
    for (CompletableFuture<CompiledClasses> each : runs) {
      assertEquals(1, run(each.get()));
    }
    assertEquals(1, entries().size());
  }

  @Test
  void aDirectoryThatOthersCanWriteIsNotUsed() throws Exception {
    assertTrue(Files.createDirectory(home.resolve("classes")).toFile().setWritable(true, false));
    assertEquals(1, run(compiled("return one;")));
    assertEquals(List.of(), entries());
  }

  @Test
  void anEntryIsOnlyForTheCompilerThatMadeIt() {
    List<JavaSource> sources = sources("return one;");
    compiled("return one;");
    Predicate<String> finds =
        compiler ->
            new ClassCache(home.resolve("classes"), getClass().getClassLoader(), compiler)
                .read(sources)
                .isPresent();
    assertTrue(finds.test(EcjSettings.IDENTITY));
    assertFalse(finds.test(EcjSettings.IDENTITY.replaceFirst("3\\.\\d+\\.\\d+", "3.0.0")));
    assertFalse(finds.test(EcjSettings.IDENTITY.replace("source=17", "source=11")));
  }
}
