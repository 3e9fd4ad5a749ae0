package dev.aion.dsl.spacetime.generator;

import com.google.common.collect.Iterables;
import dev.aion.dsl.host.JavaSource;
import dev.aion.dsl.spacetime.lowering.Lowering;
import dev.aion.dsl.spacetime.scoping.Members;
import dev.aion.dsl.spacetime.syntax.Process;
import dev.aion.solver.spacetime.analysis.Plan;
import dev.aion.solver.spacetime.analysis.Schedule;
import dev.aion.solver.spacetime.analysis.Work;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes only what Java's compiler has to check of some plans: each piece of the model's own code,
 * with variables of the right types. It stands under {@code if (false)}, and so takes up no room.
 */
record SketchWriter(JavaSource out) {
  private static final int PLANS_PER_METHOD = 20;
  private static final Sketch SHAPES = new Sketch();

  void write(Map<Process, Plan> plans) {
    out.add(SHAPES.opening());
    int methods = 0;
    for (List<Process> some : Iterables.partition(plans.keySet(), PLANS_PER_METHOD)) {
      out.add(SHAPES.method(methods++));
      for (Process process : some) {
        out.add(SHAPES.process(Members.owner(process).getName(), Lowering.ROOT));
        write(plans.get(process));
        out.add("}");
      }
      out.add("}");
    }
    out.add("}");
  }

  private void write(Plan plan) {
    plan.cells().forEach(cell -> out.add(SHAPES.local(cell), cell.location()));
    for (Schedule schedule : plan.schedules()) {
      schedule.remembered().forEach(cell -> out.add(SHAPES.past(cell, schedule), cell.location()));
      Set<Work> written = Collections.newSetFromMap(new IdentityHashMap<>());
      schedule.entries().stream()
          .map(Schedule.Entry::work)
          .filter(written::add)
          .forEach(this::write);
    }
  }

  private void write(Work work) {
    out.add(work.accept(SHAPES), work.location());
    if (work instanceof Work.Search search) {
      out.add("{");
      write(search.plan());
      out.add("}");
    }
  }
}
