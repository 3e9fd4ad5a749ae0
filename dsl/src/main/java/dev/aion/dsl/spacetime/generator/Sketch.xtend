package dev.aion.dsl.spacetime.generator

import dev.aion.solver.spacetime.analysis.Cell
import dev.aion.solver.spacetime.analysis.Schedule
import dev.aion.solver.spacetime.analysis.Work
import dev.aion.solver.spacetime.model.Memory

/** The shapes of what a SketchWriter writes. */
package class Sketch implements Work.Visitor<String> {
  /** The class of the sketches, which no message should name. */
  public static val NAME = "Sketch$"

  def String opening() '''
    private static final class «NAME» {
    void begin(int line, dev.aion.solver.spacetime.lattice.Restorable<?> value) {}
  '''

  def String method(int number) '''void sketch«number»() {'''

  def String process(String owner, String root) '''if (false) { «owner» «root» = null;'''

  def String local(Cell it) '''«variable.type» «field» = («variable.type») (Object) null;'''

  def String past(Cell it, Schedule schedule) '''«variable.type» «Schedule.past(it, schedule.number)» = «field».copy();'''

  override gate(Work.Gate it) { "" }

  override stop(Work.Stop it) { "" }

  override statement(Work.Statement it) '''«java»;'''

  override test(Work.Test it) '''if («java») {}'''

  override start(Work.Start it) '''«cell.field» = «java»;«IF cell.variable.memory == Memory.WORLD_LINE» begin(0, «cell.field»);«ENDIF»'''

  override search(Work.Search it) '''{ dev.aion.solver.spacetime.queue.Queueing queue$ = «queue»; }'''
}
