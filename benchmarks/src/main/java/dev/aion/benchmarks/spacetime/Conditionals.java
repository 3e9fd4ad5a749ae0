package dev.aion.benchmarks.spacetime;

import dev.aion.benchmarks.Peer;
import dev.aion.dsl.Languages;
import dev.aion.dsl.ide.Analysis;
import dev.aion.solver.Cancellation;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * All that an editor does after a change to many parallel conditionals, Java's compiler included.
 */
public final class Conditionals implements Peer {
  private static final String ARM =
      "single_space LMax y%1$s; flow when x |= %1$s then y%1$s <- 1; pause else prune end end";

  /** Takes their number, and gives that of the problems found. */
  @Override
  public String solve(List<String> arguments) {
    String arms =
        IntStream.range(0, Integer.parseInt(arguments.get(0)))
            .mapToObj(ARM::formatted)
            .collect(Collectors.joining(" || "));
    Analysis analysis =
        new Analysis(
            Languages.byId("spacetime").orElseThrow(),
            "class A { single_space LMax x; public proc p = par " + arms + " end }");
    return "" + analysis.problems(Cancellation.NEVER).size();
  }
}
