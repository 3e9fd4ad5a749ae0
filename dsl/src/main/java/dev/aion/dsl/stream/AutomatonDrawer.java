package dev.aion.dsl.stream;

import dev.aion.solver.stream.export.AutomatonView;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Lays a small automaton out with ELK. That needs EMF, which is why it is not in the solver. */
final class AutomatonDrawer {
  // The page's sizes, in pixels.
  private static final double RADIUS = 21;
  private static final double CHARACTER = 7.3;
  private static final double LINE = 14;

  private AutomatonDrawer() {}

  static Map<String, Object> draw(int stateCount, List<AutomatonView.Arrow> arrows) {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(24));
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 12.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 18.0);
    // States are numbered breadth first, so this puts the start first and goals last.
    graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
    List<ElkNode> states =
        Stream.generate(() -> ElkGraphUtil.createNode(graph)).limit(stateCount).toList();
    states.forEach(state -> state.setDimensions(2 * RADIUS, 2 * RADIUS));
    List<ElkEdge> edges = new ArrayList<>();
    for (AutomatonView.Arrow arrow : arrows) {
      ElkEdge edge =
          ElkGraphUtil.createSimpleEdge(states.get(arrow.from()), states.get(arrow.to()));
      int longest = arrow.label().stream().mapToInt(String::length).max().orElse(1);
      ElkGraphUtil.createLabel("label", edge)
          .setDimensions(CHARACTER * longest, LINE * arrow.label().size());
      edges.add(edge);
    }
    new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
    return Map.of(
        "width", graph.getWidth(),
        "height", graph.getHeight(),
        "states",
            IntStream.range(0, stateCount).mapToObj(at -> centre(states.get(at), at)).toList(),
        "routes", edges.stream().map(AutomatonDrawer::route).toList(),
        "labels", edges.stream().map(edge -> centre(edge.getLabels().get(0), 0)).toList());
  }

  private static double[] centre(ElkShape shape, int number) {
    return new double[] {
      shape.getX() + shape.getWidth() / 2, shape.getY() + shape.getHeight() / 2, number
    };
  }

  private static List<Double> route(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Double> route =
        onCircle((ElkNode) edge.getSources().get(0), section.getStartX(), section.getStartY());
    section.getBendPoints().forEach(bend -> route.addAll(List.of(bend.getX(), bend.getY())));
    route.addAll(
        onCircle((ElkNode) edge.getTargets().get(0), section.getEndX(), section.getEndY()));
    return route;
  }

  /** ELK ends an edge on a state's square; this carries it straight on to the circle inside. */
  private static List<Double> onCircle(ElkNode state, double x, double y) {
    double[] centre = centre(state, 0);
    double[] offset = {x - centre[0], y - centre[1]};
    int along = Math.abs(offset[0]) >= Math.abs(offset[1]) ? 0 : 1;
    offset[along] =
        Math.copySign(
            Math.sqrt(Math.max(0, RADIUS * RADIUS - offset[1 - along] * offset[1 - along])),
            offset[along]);
    return new ArrayList<>(List.of(centre[0] + offset[0], centre[1] + offset[1]));
  }
}
