package dev.aion.benchmarks.spacetime;

import dev.aion.benchmarks.Runner;
import dev.aion.benchmarks.Suite;
import dev.aion.dsl.Languages;
import dev.aion.dsl.Program;
import dev.aion.dsl.Source;
import dev.aion.dsl.UsageException;
import dev.aion.dsl.host.JavaCompiler;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.ide.Analysis;
import dev.aion.dsl.spacetime.generator.Generator;
import dev.aion.solver.Cancellation;
import dev.aion.solver.spacetime.queue.StackLR;
import dev.aion.solver.spacetime.runtime.Clock;
import dev.aion.solver.spacetime.runtime.SpaceMachine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The examples, composed from the library's modules, beside Choco's own search in the same JVM. */
public final class SpacetimeSuite implements Suite {
  private static final int REPEATS = 5;

  private record Instance(String name, int size, double target) {}

  @Override
  public String measure(Runner runner, boolean smoke) throws IOException {
    StringBuilder table =
        new StringBuilder(
            "| Instance | Nodes | Choco (ms) | Spacetime (ms) | Ratio | Target |\n|---|---|---|---|---|---|\n");
    for (Instance instance :
        List.of(
            new Instance("queens", smoke ? 8 : 12, 1.25),
            new Instance("golomb", smoke ? 7 : 10, 1.1),
            new Instance("latin", smoke ? 10 : 40, 1.1))) {
      try {
        table.append(row(instance, smoke ? 1 : REPEATS));
      } catch (UsageException | ReflectiveOperationException unusable) {
        throw new IOException(unusable);
      }
    }
    return table
        + "\nChecking 30 conditionals in parallel: "
        + Runner.figure(checking())
        + " ms (target: 1000)\n";
  }

  /** All that an editor does after a change, the Java compiler included. */
  private static double checking() {
    String arms =
        IntStream.range(0, 30)
            .mapToObj(
                at ->
                    "single_space LMax y%d; flow when x |= %1$d then y%1$d <- 1; pause else prune end end"
                        .formatted(at))
            .collect(Collectors.joining(" || "));
    double start = milliseconds();
    Analysis analysis =
        new Analysis(
            Languages.byId("spacetime").orElseThrow(),
            "class A { single_space LMax x; public proc p = par " + arms + " end }");
    if (!analysis.problems(Cancellation.NEVER).isEmpty()) {
      throw new IllegalStateException("The conditionals were refused");
    }
    return milliseconds() - start;
  }

  /** Each builds its model and searches. They take turns, after a round that warms the JVM up. */
  private static String row(Instance instance, int repeats)
      throws UsageException, ReflectiveOperationException {
    Source source =
        Source.read(
            System.getProperty("aion.root")
                + "/examples/spacetime/"
                + instance.name
                + ".spacetime");
    Program program =
        Languages.byId("spacetime")
            .orElseThrow()
            .prepare(source, Map.of("n", Integer.toString(instance.size)), Cancellation.NEVER)
            .program()
            .orElseThrow();
    Method process =
        new JavaCompiler(Clock.class.getClassLoader())
            .compile(
                List.of(
                    new JavaSource(Generator.MAIN).add(program.show("java", Cancellation.NEVER))),
                Cancellation.NEVER)
            .classes()
            .orElseThrow()
            .load(Generator.MAIN, Object.class)
            .getMethod("process");
    double[] choco = new double[repeats + 1];
    double[] ours = new double[repeats + 1];
    long nodes = 0;
    for (int at = 0; at <= repeats; at++) {
      double start = milliseconds();
      nodes = ChocoSearch.nodes(instance.name, instance.size);
      double middle = milliseconds();
      SpaceMachine machine = new SpaceMachine((Clock) process.invoke(null), new StackLR());
      machine.execute();
      long visited = machine.monitor().nodes();
      choco[at] = middle - start;
      ours[at] = milliseconds() - middle;
      if (visited != nodes) {
        throw new IllegalStateException(
            instance + " took " + visited + " nodes, and Choco " + nodes);
      }
    }
    return String.format(
        Locale.ROOT,
        "| %s %d | %,d | %s | %s | %.2f | %s |%n",
        instance.name,
        instance.size,
        nodes,
        Runner.figure(warmMedian(choco)),
        Runner.figure(warmMedian(ours)),
        warmMedian(ours) / warmMedian(choco),
        instance.target);
  }

  private static double milliseconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
  }

  private static double warmMedian(double[] times) {
    return Runner.median(Arrays.copyOfRange(times, 1, times.length));
  }
}
