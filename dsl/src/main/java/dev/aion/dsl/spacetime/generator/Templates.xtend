package dev.aion.dsl.spacetime.generator

import dev.aion.solver.spacetime.analysis.Cell
import dev.aion.solver.spacetime.analysis.Plan
import dev.aion.solver.spacetime.analysis.Wire
import dev.aion.solver.spacetime.model.Memory
import java.util.List

import static dev.aion.dsl.spacetime.lowering.Fragments.*

/** The shapes of the generated Java. A class that a template leaves open is closed by its caller. */
class Templates {
  private new() {}

  def static String importing(boolean member, String path) '''import «IF member»static «ENDIF»«path»;'''

  /** What a model can name without an import of its own. */
  def static String imports() '''
    import dev.aion.solver.spacetime.lattice.*;
    import dev.aion.solver.spacetime.queue.*;
    import dev.aion.solver.spacetime.store.*;
    import org.chocosolver.solver.Model;
    import org.chocosolver.solver.constraints.Constraint;
    import org.chocosolver.solver.variables.IntVar;
  '''

  def static String opening(String name) '''
    import static dev.aion.solver.spacetime.runtime.Branch.NEUTRAL;
    import static dev.aion.solver.spacetime.runtime.Branch.PRUNED;

    «imports»

    @SuppressWarnings("all")
    public final class «name» extends «LIBRARY» {
      /** Redirects what the model prints. */
      public static void printTo(java.io.PrintStream out) { «OUTPUT».out = out; }
  '''

  def static String entry(String owner, boolean runnable) {
    '''

      /** The process of this object, for a SpaceMachine to run. */
      public static «RUNTIME».Clock process(«owner» module) { return new Process0(module).clock0; }
      «IF runnable»

        public static «RUNTIME».Clock process() { return process(new «owner»()); }
      «ENDIF»
    '''.toString.indent(2)
  }

  def static String process(String owner, String root, String name) {
    '''

      /** «name» */
      private static final class Process0 {
        private final «owner» «root»;

        Process0(«owner» module) { «root» = module; }

    '''.toString.indent(2)
  }

  /** Runs the universe that the stage before has entered, or goes on with it after a stop. */
  def static String waiting(List<Wire> conditions, Plan universe, int stage) '''
    if («Statements.all(conditions)» && clock«universe.instant.number».run()) { stage = «stage»; return false; }
  '''

  /** The counts are of `world_line` cells: the inherited, with the lasting, and with the transient. */
  def static String clock(Plan plan, List<Integer> counts, String boot, List<String> stages, String descent) {
    val number = plan.instant.number
    val registers = Math.max(plan.instant.registers, plan.descent.schedule.registers)
    val wires = Math.max(plan.instant.wires, plan.descent.schedule.wires)
    val bodies = plan.descent.bodies
    '''

      private final Clock«number» clock«number» = new Clock«number»();

      private final class Clock«number» extends «RUNTIME».Clock {
        private boolean[] held = new boolean[«registers»];
        private boolean[] next = new boolean[«registers»];
        private final boolean[] wires = new boolean[«wires»];
        private Object[] captured;
        private int stage;
        «FOR body : bodies.values»
          private final «RUNTIME».Branch body«body» = new «RUNTIME».Branch(«body»);
        «ENDFOR»

        Clock«number»() { super(«counts.join(", ")»); }

        @Override protected void boot() {
          java.util.Arrays.fill(next, false);
          next[0] = true;
          stage = 0;
          «boot»
        }

        @Override protected boolean react() {
          if (stage == 0) {
            boolean[] spare = held;
            held = next;
            next = spare;
            java.util.Arrays.fill(next, false);
            java.util.Arrays.fill(wires, false);
          }
          switch (stage) {
            «FOR at : 0 ..< stages.size»
              case «at»:
                «stages.get(at)»
            «ENDFOR»
          }
          stage = 0;
          return true;
        }

        @Override protected Object[] capture() { return new Object[] {«FOR it : plan.descent.captured.keySet SEPARATOR ", "»«field»«ENDFOR»}; }

        @Override protected void descend(«RUNTIME».Branch branch, Object[] parent) {
          java.util.Arrays.fill(held, false);
          java.util.Arrays.fill(wires, false);
          branch.select(held);
          captured = parent;
          «descent»
        }

        @Override protected Object[] label(int body) {
          «FOR body : bodies.entrySet»
            if (body == «body.value») return new Object[] {«quote(body.key.label)»«FOR it : body.key.choices», «quote(variable.shortName)», «field»«ENDFOR»};
          «ENDFOR»
          throw new IndexOutOfBoundsException(body);
        }

        @Override protected void describe(java.util.function.BiConsumer<String, Object> variables) {
          «FOR it : described(plan)»
            variables.accept(«quote(variable.name)», «field»);
          «ENDFOR»
        }
    '''.toString.indent(4)
  }

  /** The variables that outlive an instant, each in its innermost cell. */
  private def static described(Plan plan) {
    val cells = newLinkedHashMap
    for (it : plan.inherited + plan.lasting) {
      if (variable.memory == Memory.WORLD_LINE || variable.memory == Memory.SINGLE_SPACE) cells.put(variable, it)
    }
    cells.values.take(MOST_DESCRIBED)
  }

  def static String call(int group, int part) '''
    «IF group > 0»group«group».«ENDIF»part«part»(held, wires);
  '''

  def static String part(int number) { spaced('''private void part«number»(boolean[] held, boolean[] wires) {''', 6) }

  def static String group(int number) { inner("final", '''Group«number»''', '''group«number»''', 6) }

  def static String holder(int number) { inner("static final", '''Cells$«number»''', Cell.holderName(number), 4) }

  private def static String inner(String modifiers, String type, String field, int indent) {
    spaced('''
      private final «type» «field» = new «type»();
      private «modifiers» class «type» {
    ''', indent)
  }

  /** The field is named as the process refers to it, perhaps through its holder. */
  def static String cell(String field, Cell it) {
    '''private «variable.type» «field.substring(field.indexOf(".") + 1)»;'''.toString.indent(4)
  }

  def static String header(List<String> words) { spaced('''public static «words.join(" ")»''', 2) }

  def static String parameter(String name, int value) { '''static final int «name» = «value»;'''.toString.indent(4) }

  /** Without a value, Java's default or a constructor gives it one. */
  def static String field(boolean visible, String type, String name, String value) {
    '''«IF visible»public «ENDIF»«type» «name»«IF !value.empty» = «value»«ENDIF»;'''.toString.indent(4)
  }

  private def static String spaced(String text, int indent) { "\n" + text.indent(indent) }

  def static String library() '''
    }

    @SuppressWarnings("all")
    class «LIBRARY» {
      static final class «OUTPUT» { static java.io.PrintStream out = System.out; }
  '''

  static val MOST_DESCRIBED = 500
  static val RUNTIME = "dev.aion.solver.spacetime.runtime"
}
