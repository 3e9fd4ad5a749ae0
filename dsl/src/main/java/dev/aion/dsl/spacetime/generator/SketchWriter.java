package dev.aion.dsl.spacetime.generator;

import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.flat.Memory;
import dev.aion.dsl.spacetime.flat.Place;
import dev.aion.dsl.spacetime.lowering.Lowering;
import dev.aion.dsl.spacetime.schedule.Cell;
import dev.aion.dsl.spacetime.schedule.Plan;
import dev.aion.dsl.spacetime.schedule.Schedule;
import dev.aion.dsl.spacetime.schedule.Step;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.dsl.xtext.Nodes;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes only what Java's compiler has to check of some plans: each piece of the model's own code,
 * with variables of the right types. It stands under {@code if (false)}, and so takes up no room.
 */
final class SketchWriter {
  /** The class of the sketches, which no message should name. */
  static final String NAME = "Sketch$";

  private static final int PLANS_PER_METHOD = 20;

  private final JavaSource out;
  private final String file;

  SketchWriter(JavaSource out, String file) {
    this.out = out;
    this.file = file;
  }

  void write(Map<Process, Plan> plans) {
    out.add("  private static final class " + NAME + " {");
    out.add("  void begin(int line, dev.aion.solver.spacetime.lattice.Restorable<?> value) {}");
    out.add("  void sketch() {");
    int number = 0;
    for (Map.Entry<Process, Plan> each : plans.entrySet()) {
      if (++number % PLANS_PER_METHOD == 0) {
        out.add("  } void sketch" + number + "() {");
      }
      out.add(
          "    if (false) { "
              + Members.owner(each.getKey()).getName()
              + " "
              + Lowering.ROOT
              + " = null;");
      write(each.getValue());
      out.add("    }");
    }
    out.add("  } }");
  }

  private void write(Plan plan) {
    List<Schedule> schedules = List.of(plan.instant(), plan.descent().schedule());
    plan.cells().forEach(this::declare);
    for (Schedule schedule : schedules) {

      for (Cell cell : schedule.remembered()) {
        add(
            cell.variable().type()
                + " "
                + Schedule.past(cell, schedule.number())
                + " = "
                + cell.field()
                + ".copy();",
            cell.variable().initial().place());
      }
      Set<Step.Work> written = Collections.newSetFromMap(new IdentityHashMap<>());
      schedule.entries().stream()
          .map(Schedule.Entry::work)
          .filter(written::add)
          .forEach(this::write);
    }
  }

  private void write(Step.Work work) {
    if (work instanceof Step.Statement statement && statement.place() != null) {
      add(statement.java() + ";", statement.place());
    } else if (work instanceof Step.Test test) {
      add("if (" + test.java() + ") {}", test.place());
    } else if (work instanceof Step.Start start) {
      String field = start.cell().field();
      boolean saved = start.cell().variable().memory() == Memory.WORLD_LINE;
      add(
          field + " = " + start.java() + ";" + (saved ? " begin(0, " + field + ");" : ""),
          start.place());
    } else if (work instanceof Step.Search search) {
      add(
          "{ dev.aion.solver.spacetime.queue.Queueing queue$ = " + search.queue() + "; }",
          search.place());
      out.add("      {");
      write(search.plan());
      out.add("      }");
    }
  }

  private void declare(Cell cell) {
    String type = cell.variable().type();
    add(
        type + " " + cell.field() + " = (" + type + ") (Object) null;",
        cell.variable().initial().place());
  }

  private void add(String java, Place place) {
    out.add("      " + java, Nodes.location(file, place.anchor()));
  }
}
