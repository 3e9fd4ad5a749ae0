package dev.aion.dsl.spacetime.generator

import java.util.List
import java.util.Map

/** The shapes of the generated Java. A class that a template leaves open is closed by its caller. */
class Templates {
  private new() {}

  def static String opening(String name, String library) '''
    import static dev.aion.solver.spacetime.runtime.Branch.NEUTRAL;
    import static dev.aion.solver.spacetime.runtime.Branch.PRUNED;

    import dev.aion.solver.spacetime.lattice.*;
    import dev.aion.solver.spacetime.queue.*;
    import dev.aion.solver.spacetime.store.*;
    import org.chocosolver.solver.Model;
    import org.chocosolver.solver.constraints.Constraint;
    import org.chocosolver.solver.variables.IntVar;

    @SuppressWarnings("all")
    public final class «name» extends «library» {
      /** Redirects what the model prints. */
      public static void printTo(java.io.PrintStream out) { Stdout.out = out; }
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
  def static String waiting(String condition, int clock, int stage) '''
    if («condition» && clock«clock».run()) { stage = «stage»; return false; }
  '''

  def static String clock(int number, List<Integer> lines, int registers, int wires,
      Map<Integer, String> bodies, String inherited, List<String> stages, List<String> captured,
      String descent, List<String> described) {
    '''

      private final Clock«number» clock«number» = new Clock«number»();

      private final class Clock«number» extends «RUNTIME».Clock {
        private boolean[] held = new boolean[«registers»];
        private boolean[] next = new boolean[«registers»];
        private final boolean[] wires = new boolean[«wires»];
        private Object[] captured;
        private int stage;
        «FOR body : bodies.keySet»
          private final «RUNTIME».Branch body«body» = new «RUNTIME».Branch(«body»);
        «ENDFOR»

        Clock«number»() { super(«lines.join(", ")»); }

        @Override protected void boot() {
          java.util.Arrays.fill(next, false);
          next[0] = true;
          stage = 0;
          «inherited»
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

        @Override protected Object[] capture() { return new Object[] {«captured.join(", ")»}; }

        @Override protected void descend(«RUNTIME».Branch branch, Object[] parent) {
          java.util.Arrays.fill(held, false);
          java.util.Arrays.fill(wires, false);
          branch.select(held);
          captured = parent;
          «descent»
        }

        @Override protected Object[] label(int body) {
          «FOR body : bodies.entrySet»
            if (body == «body.key») return new Object[] {«body.value»};
          «ENDFOR»
          throw new IndexOutOfBoundsException(body);
        }

        @Override protected void describe(java.util.function.BiConsumer<String, Object> variables) {
          «FOR variable : described»
            variables.accept(«variable»);
          «ENDFOR»
        }
    '''.toString.indent(4)
  }

  def static String library(String name, String output) '''
    }

    @SuppressWarnings("all")
    class «name» {
      static final class «output» { static java.io.PrintStream out = System.out; }
  '''

  static val RUNTIME = "dev.aion.solver.spacetime.runtime"
}
