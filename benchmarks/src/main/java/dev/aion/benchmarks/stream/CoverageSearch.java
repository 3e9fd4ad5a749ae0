package dev.aion.benchmarks.stream;

import dev.aion.benchmarks.Peer;
import java.util.List;

/** All ways to light the ring of {@code coverage.stcsp}, with a bit for each of its n lamps. */
public final class CoverageSearch implements Peer {
  @Override
  public String solve(List<String> arguments) {
    int lamps = Integer.parseInt(arguments.get(0));
    int all = (1 << lamps) - 1;
    Graph graph = new Graph(all + 1, 0);
    for (int on = graph.next(); on >= 0; on = graph.next()) {
      graph.add(on);
      for (int lamp = 0; lamp < lamps && on != all; lamp++) {
        graph.add(on ^ 1 << lamp);
        int pair = 1 << lamp | 1 << (lamp + 1) % lamps;
        if ((on & pair) == 0) {
          graph.add(on | pair);
        }
      }
    }
    return graph.sizeByTarget(all);
  }
}
