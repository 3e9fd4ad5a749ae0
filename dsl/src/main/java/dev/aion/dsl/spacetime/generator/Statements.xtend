package dev.aion.dsl.spacetime.generator

import com.google.common.collect.Lists
import dev.aion.solver.spacetime.analysis.Branching
import dev.aion.solver.spacetime.analysis.Cell
import dev.aion.solver.spacetime.analysis.Plan
import dev.aion.solver.spacetime.analysis.Schedule
import dev.aion.solver.spacetime.analysis.Wire
import dev.aion.solver.spacetime.analysis.Work
import java.util.List
import java.util.Map

/** The statements of one of a plan's schedules, one to a line. */
package class Statements implements Work.Visitor<String>, Branching.Visitor<String> {
  /** A wider gate takes several statements. */
  static val GATE_INPUTS = 100

  val Plan plan
  val Schedule schedule
  val Map<Cell, Integer> worldLines

  /** The map has each `world_line` cell's place in the clock's array. */
  new(Plan plan, Schedule schedule, Map<Cell, Integer> worldLines) {
    this.plan = plan
    this.schedule = schedule
    this.worldLines = worldLines
  }

  def static String java(Wire it) {
    switch kind {
      case CONSTANT: String.valueOf(!negated)
      case REGISTER: '''«IF negated»!«ENDIF»held[«index»]'''
      case COMPUTED: '''«IF negated»!«ENDIF»wires[«index»]'''
    }
  }

  def static String all(List<Wire> wires) '''«FOR each : wires SEPARATOR " && "»«each.java»«ENDFOR»'''

  def static String guarded(List<Wire> conditions, String statement) {
    if (conditions.empty) statement else '''if («conditions.all») { «statement» }'''
  }

  override gate(Work.Gate it) {
    val sign = if (conjunctive) "&" else "|"
    val parts = Lists.partition(inputs, GATE_INPUTS)
    '''
      «FOR at : 0 ..< parts.size»
        «wire.java» «IF at > 0»«sign»«ENDIF»= «FOR each : parts.get(at) SEPARATOR " " + sign + " "»«each.java»«ENDFOR»;
      «ENDFOR»
    '''
  }

  override stop(Work.Stop it) '''stopped = true;'''

  override statement(Work.Statement work) '''«work.java()»;'''

  override test(Work.Test work) '''«work.no.java» = !(«work.yes.java» = «work.java()»);'''

  override start(Work.Start work) {
    val it = work.cell
    '''«field» = «work.java()»;«IF worldLines.containsKey(it)» «begin»«ENDIF»«IF schedule.remembered.contains(it)» «copy»«ENDIF»'''
  }

  override search(Work.Search work) '''enter(clock«work.plan.instant.number», «work.queue»);'''

  def String begin(Cell it) '''begin(«worldLines.get(it)», «field»);'''

  def String remember(Cell it) '''if («field» != null) «copy»'''

  private def String copy(Cell it) '''«Schedule.past(it, schedule.number)» = «field».copy();'''

  /** What ends an instant. */
  def String closing() '''
    «FOR it : plan.handovers»
      if («wire.java») { «to.field» = «from.field»;«IF worldLines.containsKey(to)» handOver(«worldLines.get(from)», «worldLines.get(to)»);«ENDIF» }
    «ENDFOR»
    «plan.branching.accept(this)»
    paused = «plan.paused.java»;
    «FOR it : plan.next.entrySet»
      next[«key.index»] = «value.java»;
    «ENDFOR»
  '''

  /** What takes the parent's values to a child. */
  def String unpacking() '''
    «FOR it : plan.descent.captured.values.indexed»
      «value.field» = («value.variable.type») captured[«key»];
    «ENDFOR»
  '''

  override leaf(Branching.Leaf it) {
    val number = plan.descent.bodies.get(body)
    '''if («wire.java») branches.add(«IF body === null»PRUNED«ELSEIF number === null»NEUTRAL«ELSE»body«number»«ENDIF»);'''
  }

  override series(Branching.Series it) '''
    «FOR part : parts»
      «part.accept(this)»
    «ENDFOR»
  '''

  override merge(Branching.Merge it) '''
    «FOR at : 0 ..< parts.size»
      branches.open();
      «parts.get(at).accept(this)»
      «IF at > 0»branches.merge(«conjunctive»);«ENDIF»
    «ENDFOR»
    branches.close();
  '''
}
