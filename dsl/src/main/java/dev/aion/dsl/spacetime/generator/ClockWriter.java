package dev.aion.dsl.spacetime.generator;

import dev.aion.dsl.host.JavaSource;
import dev.aion.solver.Location;
import dev.aion.solver.spacetime.analysis.Cell;
import dev.aion.solver.spacetime.analysis.Plan;
import dev.aion.solver.spacetime.analysis.Schedule;
import dev.aion.solver.spacetime.analysis.Work;
import dev.aion.solver.spacetime.model.Memory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Writes one plan as a subclass of the runtime's clock. */
final class ClockWriter {
  /** Statements to a method: few enough for the JIT compiler to take it. */
  private static final int CHUNK = 60;

  /** Characters to a method, which keeps it within the JVM's 64 KB. */
  private static final int CHUNK_LENGTH = 20_000;

  /** Methods to a class, which keeps it within the JVM's 65,535 constants. */
  private static final int GROUP = 50;

  private final Plan plan;
  private final JavaSource out;
  private final Map<Cell, Integer> worldLines = new LinkedHashMap<>();
  private final List<List<Line>> methods = new ArrayList<>();

  /** The statements that are not yet in a method. */
  private List<Line> code = new ArrayList<>();

  /** A statement, and the place that it comes from, if any. */
  private record Line(String java, Location location) {}

  private ClockWriter(Plan plan, JavaSource out) {
    this.plan = plan;
    this.out = out;
  }

  /** Writes the clocks of a process and its universes, and the fields that they share. */
  static void write(Plan process, JavaSource out) {
    Map<Integer, Map<String, Cell>> holders = new TreeMap<>();
    new ClockWriter(process, out)
        .write(
            (field, cell) ->
                holders
                    .computeIfAbsent(cell.holder(), unused -> new LinkedHashMap<>())
                    .put(field, cell));
    holders.forEach(
        (holder, fields) -> {
          out.add(holder == 0 ? "\n" : Templates.holder(holder));
          fields.forEach((field, cell) -> out.add(Templates.cell(field, cell), cell.location()));
          out.add(holder == 0 ? "" : "    }");
        });
  }

  private void write(BiConsumer<String, Cell> fields) {
    plan.cells().forEach(cell -> fields.accept(cell.field(), cell));
    for (Schedule each : plan.schedules()) {
      each.remembered().forEach(cell -> fields.accept(Schedule.past(cell, each.number()), cell));
    }
    Statements instant = new Statements(plan, plan.instant(), worldLines);
    int inherited = addWorldLines(plan.inherited());
    worldLines.keySet().forEach(cell -> add(instant.begin(cell), null));
    String boot = calls();
    List<Integer> counts =
        List.of(
            inherited, addWorldLines(plan.lasting()), addWorldLines(plan.instant().transients()));
    out.add(Templates.clock(plan, counts, boot, stages(instant), descent()));
    for (int at = 0; at < methods.size(); at++) {
      writeMethod(at);
    }
    out.add("    }");
    plan.universes().forEach(each -> new ClockWriter(each, out).write(fields));
  }

  /** The first group of methods is the clock's own; each further one has an inner class. */
  private void writeMethod(int number) {
    int group = number / GROUP;
    if (group > 0 && number % GROUP == 0) {
      out.add(Templates.group(group));
    }
    out.add(Templates.part(number), methods.get(number).get(0).location);
    methods.get(number).forEach(line -> out.add("        " + line.java, line.location));
    out.add("      }");
    if (group > 0 && (number % GROUP == GROUP - 1 || number == methods.size() - 1)) {
      out.add("      }");
    }
  }

  /** Numbers the {@code world_line} cells, and returns how many there are so far. */
  private int addWorldLines(List<Cell> cells) {
    cells.stream()
        .filter(cell -> cell.variable().memory() == Memory.WORLD_LINE)
        .forEach(cell -> worldLines.putIfAbsent(cell, worldLines.size()));
    return worldLines.size();
  }

  /** The instant, cut before each universe, so that a {@code stop} inside one can be resumed. */
  private List<String> stages(Statements shapes) {
    List<String> stages = new ArrayList<>();
    plan.instant().remembered().forEach(cell -> add(shapes.remember(cell), cell.location()));
    String waiting = "";
    for (Schedule.Entry entry : plan.instant().entries()) {
      add(entry, shapes);
      if (entry.work() instanceof Work.Search search) {
        stages.add(waiting + calls());
        waiting = Templates.waiting(entry.conditions(), search.plan(), stages.size());
      }
    }
    add(shapes.closing(), null);
    stages.add(waiting + calls());
    return stages;
  }

  private String descent() {
    Schedule schedule = plan.descent().schedule();
    Statements shapes = new Statements(plan, schedule, worldLines);
    add(shapes.unpacking(), null);
    schedule.remembered().forEach(cell -> add(shapes.remember(cell), cell.location()));
    schedule.entries().forEach(entry -> add(entry, shapes));
    return calls();
  }

  private void add(Schedule.Entry entry, Statements shapes) {
    for (String java : entry.work().accept(shapes).lines().toList()) {
      code.add(new Line(Statements.guarded(entry.conditions(), java), entry.work().location()));
    }
  }

  private void add(String statements, Location location) {
    statements.lines().forEach(java -> code.add(new Line(java, location)));
  }

  /** Cuts the statements so far into methods, and returns the calls of those. */
  private String calls() {
    StringBuilder calls = new StringBuilder();
    for (int from = 0, to; from < code.size(); from = to) {
      int length = code.get(from).java.length();
      for (to = from + 1; to < Math.min(code.size(), from + CHUNK); to++) {
        length += code.get(to).java.length();
        if (length > CHUNK_LENGTH) {
          break;
        }
      }
      calls.append(Templates.call(methods.size() / GROUP, methods.size()));
      methods.add(code.subList(from, to));
    }
    code = new ArrayList<>();
    return calls.toString();
  }
}
