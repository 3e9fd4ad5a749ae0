package dev.aion.dsl.spacetime.generator;

import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.flat.Memory;
import dev.aion.dsl.spacetime.flat.Place;
import dev.aion.dsl.spacetime.flat.Variable;
import dev.aion.dsl.spacetime.lowering.Types;
import dev.aion.dsl.spacetime.schedule.Branching;
import dev.aion.dsl.spacetime.schedule.Cell;
import dev.aion.dsl.spacetime.schedule.Plan;
import dev.aion.dsl.spacetime.schedule.Schedule;
import dev.aion.dsl.spacetime.schedule.Step;
import dev.aion.dsl.spacetime.schedule.Wire;
import dev.aion.dsl.xtext.Nodes;
import dev.aion.solver.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes one plan as a subclass of the runtime's clock, with the fields for its cells. */
final class ClockWriter {
  /** Statements to a method: few enough for the JIT compiler to take it. */
  private static final int CHUNK = 60;

  /** Characters to a method, which keeps it within the JVM's 64 KB. */
  private static final int CHUNK_LENGTH = 20_000;

  /** Methods to a class, which keeps it within the JVM's 65,535 constants. */
  private static final int GROUP = 50;

  private static final int GATE_INPUTS = 100;
  private static final int MOST_DESCRIBED = 500;

  private final Plan plan;
  private final Fields fields;
  private final JavaSource out;
  private final String file;

  /** The {@code world_line} cells, each with its place in the clock's array. */
  private final Map<Cell, Integer> lines = new LinkedHashMap<>();

  private final List<List<Line>> methods = new ArrayList<>();

  /** A statement, and the place that it comes from, if any. */
  private record Line(String java, Place place) {}

  ClockWriter(Plan plan, Fields fields, JavaSource out, String file) {
    this.fields = fields;
    this.plan = plan;
    this.out = out;
    this.file = file;
  }

  void write() {
    Plan.Descent descent = plan.descent();
    int inherited = addLines(plan.inherited());
    int lasting = addLines(plan.lasting());
    addLines(plan.instant().transients());
    plan.cells().forEach(cell -> fields.add(cell.field(), cell));
    for (Schedule schedule : List.of(plan.instant(), descent.schedule())) {
      schedule
          .remembered()
          .forEach(cell -> fields.add(Schedule.past(cell, schedule.number()), cell));
    }
    String inheriting =
        calls(
            lines.keySet().stream()
                .limit(inherited)
                .map(cell -> new Line(line(cell), null))
                .toList());
    List<String> stages = stages();
    String descending = calls(descending(descent));
    List<String> captured = descent.captured().keySet().stream().map(Cell::field).toList();
    List<String> described = described();
    out.add(
        Templates.clock(
            plan.instant().number(),
            List.of(inherited, lasting, lines.size()),
            Math.max(plan.instant().registers(), descent.schedule().registers()),
            Math.max(plan.instant().wires(), descent.schedule().wires()),
            labels(),
            inheriting,
            stages,
            captured,
            descending,
            described));
    for (int at = 0; at < methods.size(); at++) {
      writeMethod(at);
    }
    out.add("    }");
    plan.universes().forEach(each -> new ClockWriter(each, fields, out, file).write());
  }

  /** The first group of methods is the clock's own; each further one has an inner class. */
  private void writeMethod(int number) {
    int group = number / GROUP;
    if (group > 0 && number % GROUP == 0) {
      out.add(
          "\n      private final Group%1$s group%1$s = new Group%1$s();\n      private final class Group%1$s {"
              .formatted(group));
    }
    List<Line> code = methods.get(number);
    out.add(
        "\n      private void part" + number + "(boolean[] held, boolean[] wires) {",
        location(code.get(0)));
    code.forEach(line -> out.add("        " + line.java, location(line)));
    out.add("      }");
    if (group > 0 && (number % GROUP == GROUP - 1 || number == methods.size() - 1)) {
      out.add("      }");
    }
  }

  private Location location(Line line) {
    return line.place == null ? null : Nodes.location(file, line.place.anchor());
  }

  private int addLines(List<Cell> cells) {
    cells.stream()
        .filter(cell -> cell.variable().memory() == Memory.WORLD_LINE)
        .forEach(cell -> lines.putIfAbsent(cell, lines.size()));
    return lines.size();
  }

  private String line(Cell cell) {
    return "begin(" + lines.get(cell) + ", " + cell.field() + ");";
  }

  /** The instant, cut before each universe, so that a {@code stop} inside one can be resumed. */
  private List<String> stages() {
    List<String> stages = new ArrayList<>();
    List<Line> current = remembering(plan.instant());
    String waiting = "";
    for (Schedule.Entry entry : plan.instant().entries()) {
      add(entry, plan.instant(), current);
      if (entry.work() instanceof Step.Search search) {
        stages.add(waiting + calls(current));
        current = new ArrayList<>();
        waiting =
            Templates.waiting(
                String.join(" && ", entry.conditions()),
                search.plan().instant().number(),
                stages.size());
      }
    }
    closing(current);
    stages.add(waiting + calls(current));
    return stages;
  }

  private void closing(List<Line> code) {
    Consumer<String> add = java -> code.add(new Line(java, null));
    for (Plan.Handover each : plan.handovers()) {
      String line =
          lines.containsKey(each.to())
              ? " handOver(" + lines.get(each.from()) + ", " + lines.get(each.to()) + ");"
              : "";
      add.accept(
          "if ("
              + each.wire().java()
              + ") { "
              + each.to().field()
              + " = "
              + each.from().field()
              + ";"
              + line
              + " }");
    }
    branches(plan.branching(), add);
    add.accept("paused = " + plan.paused().java() + ";");
    plan.next()
        .forEach(
            (register, wire) ->
                add.accept(register.java().replace("held", "next") + " = " + wire.java() + ";"));
  }

  private void branches(Branching branching, Consumer<String> add) {
    if (branching instanceof Branching.Leaf leaf) {
      Integer body = plan.descent().bodies().get(leaf.body());
      add.accept(
          "if ("
              + leaf.wire().java()
              + ") branches.add("
              + (leaf.body() == null ? "PRUNED" : body == null ? "NEUTRAL" : "body" + body)
              + ");");
    } else if (branching instanceof Branching.Merge merge) {
      for (int at = 0; at < merge.parts().size(); at++) {
        add.accept("branches.open();");
        branches(merge.parts().get(at), add);
        if (at > 0) {
          add.accept("branches.merge(" + merge.conjunctive() + ");");
        }
      }
      add.accept("branches.close();");
    } else {
      branching.parts().forEach(part -> branches(part, add));
    }
  }

  private List<Line> descending(Plan.Descent descent) {
    List<Line> code = new ArrayList<>();
    for (Cell cell : descent.captured().values()) {
      String value = "captured[" + code.size() + "]";
      code.add(new Line(cell.field() + " = (" + cell.variable().type() + ") " + value + ";", null));
    }
    code.addAll(remembering(descent.schedule()));
    descent.schedule().entries().forEach(entry -> add(entry, descent.schedule(), code));
    return code;
  }

  private static List<Line> remembering(Schedule schedule) {
    List<Line> code = new ArrayList<>();
    schedule
        .remembered()
        .forEach(
            cell ->
                code.add(
                    new Line(
                        "if (" + cell.field() + " != null) " + remember(cell, schedule),
                        cell.variable().initial().place())));
    return code;
  }

  private static String remember(Cell cell, Schedule schedule) {
    return Schedule.past(cell, schedule.number()) + " = " + cell.field() + ".copy();";
  }

  private void add(Schedule.Entry entry, Schedule schedule, List<Line> code) {
    String conditions = String.join(" && ", entry.conditions());
    for (Line line :
        entry.work() instanceof Step.Gate gate
            ? gate(gate)
            : List.of(work(entry.work(), schedule))) {
      code.add(
          conditions.isEmpty()
              ? line
              : new Line("if (" + conditions + ") { " + line.java + " }", line.place));
    }
  }

  /** A wide gate takes several statements. */
  private static List<Line> gate(Step.Gate gate) {
    List<Line> code = new ArrayList<>();
    String sign = gate.conjunctive() ? "&" : "|";
    for (int from = 0; from < gate.inputs().size(); from += GATE_INPUTS) {
      String inputs =
          gate.inputs().subList(from, Math.min(gate.inputs().size(), from + GATE_INPUTS)).stream()
              .map(Wire::java)
              .collect(Collectors.joining(" " + sign + " "));
      code.add(
          new Line(gate.wire().java() + " " + (from == 0 ? "" : sign) + "= " + inputs + ";", null));
    }
    return code;
  }

  private Line work(Step.Work work, Schedule schedule) {

    if (work instanceof Step.Statement statement) {
      return new Line(statement.java() + ";", statement.place());
    }
    if (work instanceof Step.Test test) {
      return new Line(
          test.no().java() + " = !(" + test.yes().java() + " = " + test.java() + ");",
          test.place());
    }
    if (work instanceof Step.Start start) {
      Cell cell = start.cell();
      return new Line(
          cell.field()
              + " = "
              + start.java()
              + ";"
              + (lines.containsKey(cell) ? " " + line(cell) : "")
              + (schedule.remembered().contains(cell) ? " " + remember(cell, schedule) : ""),
          start.place());
    }
    Step.Search search = (Step.Search) work;
    return new Line(
        "enter(clock" + search.plan().instant().number() + ", " + search.queue() + ");",
        search.place());
  }

  private String calls(List<Line> code) {
    StringBuilder calls = new StringBuilder();
    for (int from = 0, to; from < code.size(); from = to) {
      int length = code.get(from).java.length();
      for (to = from + 1; to < Math.min(code.size(), from + CHUNK); to++) {
        length += code.get(to).java.length();
        if (length > CHUNK_LENGTH) {
          break;
        }
      }
      int group = methods.size() / GROUP;
      calls
          .append(group == 0 ? "" : "group" + group + ".")
          .append("part")
          .append(methods.size())
          .append("(held, wires);\n");
      methods.add(code.subList(from, to));
    }
    return calls.toString();
  }

  private Map<Integer, String> labels() {
    Map<Integer, String> labels = new TreeMap<>();
    plan.descent()
        .bodies()
        .forEach(
            (body, number) ->
                labels.put(
                    number,
                    Types.quote(body.label())
                        + body.choices().stream()
                            .map(
                                cell ->
                                    ", "
                                        + Types.quote(cell.variable().shortName())
                                        + ", "
                                        + cell.field())
                            .collect(Collectors.joining())));
    return labels;
  }

  /** The variables that outlive an instant. */
  private List<String> described() {
    Map<Variable, String> names = new LinkedHashMap<>();
    Stream.of(plan.inherited(), plan.lasting())
        .flatMap(List::stream)
        .filter(
            cell ->
                cell.variable().memory() == Memory.WORLD_LINE
                    || cell.variable().memory() == Memory.SINGLE_SPACE)
        .forEach(cell -> names.put(cell.variable(), cell.field()));
    return names.entrySet().stream()
        .limit(MOST_DESCRIBED)
        .map(each -> Types.quote(each.getKey().name()) + ", " + each.getValue())
        .toList();
  }
}
