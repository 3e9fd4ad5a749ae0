package dev.aion.dsl.ide.pages;

import dev.aion.dsl.Program;
import dev.aion.dsl.ide.Analysis;
import dev.aion.solver.Cancellation;
import dev.aion.solver.Diagnostic;
import dev.aion.solver.Location;
import dev.aion.solver.report.Timetable;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The order of a model's accesses in one instant or, if there is none, the cycle that prevents it.
 */
public final class SchedulePage {
  private static final int SIZE = 200;
  private static final int NODE = 13;

  private final Analysis analysis;
  private final StringBuilder body = new StringBuilder();

  private SchedulePage(Analysis analysis) {
    this.analysis = analysis;
  }

  /** Empty while other errors keep the model from being scheduled. */
  public static Optional<String> of(Analysis analysis, Cancellation cancellation) {
    SchedulePage page = new SchedulePage(analysis);
    analysis.problems(cancellation).stream()
        .filter(problem -> problem.diagnostic().code().endsWith(".causality"))
        .forEach(page::cycle);
    Optional<Program> program = analysis.program(cancellation);
    List<Timetable> tables = program.map(Program::timetables).orElse(List.of());
    if (!tables.isEmpty()) {
      page.body.append(
          "<p>Each list has all that may happen. One instant makes only some of those accesses, in this order.</p>");
    }
    tables.forEach(page::table);
    if (page.body.isEmpty() && program.isPresent()) {
      page.body.append("<p>This model has no process whose accesses are put in order.</p>");
    }
    return page.body.isEmpty()
        ? Optional.empty()
        : Optional.of(Page.of("Schedule", page.body.toString()));
  }

  private void table(Timetable table) {
    body.append("<h2>" + Page.text(table.title()) + "</h2><table>");
    int number = 0;
    for (Timetable.Entry entry : table.entries()) {
      Location at = analysis.openable(entry.location());
      String cells = "<tr><td>%s<td>%s%s</a><td>%s <code>%s</code><td>%s";
      body.append(
          cells.formatted(
              ++number,
              link(at),
              Page.prose(entry.statement()),
              entry.verb(),
              Page.text(entry.variable()),
              where(at)));
    }
    body.append("</table>");
  }

  private void cycle(Analysis.Problem problem) {
    Map<Integer, Diagnostic.Related> accesses = new TreeMap<>();
    problem.diagnostic().related().forEach(each -> accesses.put(problem.number(each), each));
    body.append(
        "<h2>No order exists</h2><p>Each access must come before the one that it points to.</p>");
    body.append(
        "<svg viewBox='0 0 %1$s %1$s' width='%1$s' role='img' aria-label='The cycle'>"
            .formatted(SIZE));
    body.append(
        "<marker id='head' viewBox='0 0 8 8' refX='8' refY='4' markerWidth='6' markerHeight='6' orient='auto'><path d='M0 0L8 4L0 8z'/></marker>");
    accesses.forEach((number, access) -> node(number, accesses.size(), access));
    body.append("</svg><ol>");
    for (Diagnostic.Related access : accesses.values()) {
      body.append(
          "<li>"
              + link(access.location())
              + where(access.location())
              + "</a>: "
              + Page.prose(access.message()));
    }
    body.append("</ol><p>" + Page.prose(problem.diagnostic().message()) + ".</p>");
  }

  /** An access on the circle, with its arrow to the next. */
  private void node(int number, int count, Diagnostic.Related access) {
    double[] from = point(number - 1, count);
    double[] to = point(number, count);
    double length = Math.max(1, Math.hypot(to[0] - from[0], to[1] - from[1]));
    double dx = (to[0] - from[0]) * NODE / length;
    double dy = (to[1] - from[1]) * NODE / length;
    // Between only two accesses, the arrows would lie on each other.
    double aside = count == 2 ? dy / 2 : 0;
    body.append(
        String.format(
            Locale.ROOT,
            "<line x1='%.1f' y1='%.1f' x2='%.1f' y2='%.1f'/>%s<circle cx='%.1f' cy='%.1f' r='%d'/><text x='%.1f' y='%.1f'>%d</text></a>",
            from[0] + dx + aside,
            from[1] + dy,
            to[0] - dx + aside,
            to[1] - dy,
            link(access.location()),
            from[0],
            from[1],
            NODE,
            from[0],
            from[1] + 5,
            number));
  }

  private static double[] point(int index, int count) {
    double angle = 2 * Math.PI * index / count;
    double radius = SIZE / 2.0 - NODE - 2;
    return new double[] {
      SIZE / 2.0 + radius * Math.sin(angle), SIZE / 2.0 - radius * Math.cos(angle)
    };
  }

  /** The start tag of a link to a place. */
  private static String link(Location at) {
    return "<a href='#' data-file='%s' data-line='%s' data-column='%s'>"
        .formatted(Page.text(at.file()), at.line(), at.column());
  }

  private static String where(Location at) {
    return Page.text(new File(at.file()).getName()) + ":" + at.line();
  }
}
