package dev.aion.dsl.msvl.generator

import java.util.Collection
import java.util.List

/** The shapes of the generated Java. Every argument is Java that the compiler itself wrote. */
class Templates {
  private new() {}

  def static String stepper(String name, Collection<String> fields, List<String> shapes,
      List<Integer> loops, List<String> methods, boolean judged) '''
    public final class «name» extends dev.aion.solver.msvl.compiled.Stepper {
      «FOR field : fields»
        private long «field»;
      «ENDFOR»

      @Override protected int step(int from) {
        return dispatch(from, memory);
      }

      @Override protected void steps(long limit) {
        long[] m = memory;
        for (boolean going = true; going && count < limit; ) {
          going = switch (shape) {
            «FOR head : loops»
              case «head» -> loop«head»(m, (int) (limit - count));
            «ENDFOR»
            default -> single(m);
          };
        }
      }

      private boolean single(long[] m) {
        int next = dispatch(shape, m);
        if (next < 0) {
          return false;
        }
        shape = next;
        count++;
        «IF judged»
          judge();
        «ENDIF»
        return true;
      }

      private int dispatch(int from, long[] m) {
        return «choice("from", shapes)»;
      }
      «FOR method : methods»

        «method»
      «ENDFOR»
    }
  '''

  /** Does at most so many states, and tells whether the one after those may be tried. */
  def static String loop(int head, Collection<Long> cells, Collection<String> temporaries,
      String body) '''
    private boolean loop«head»(long[] m, int most) {
      «FOR cell : cells»
        long c«cell» = m[«cell»];
      «ENDFOR»
      «FOR temporary : temporaries»
        long «temporary»;
      «ENDFOR»
      int at = «head»;
      int left = most;
      boolean going = false;
      try {
        declined: {
          run: {
            «body»
          }
          going = true;
        }
      } finally {
        «FOR cell : cells»
          m[«cell»] = c«cell»;
        «ENDFOR»
        shape = at;
        count += most - left;
      }
      return going;
    }
  '''

  def static String state(int shape, String body) '''
    shape«shape»: while (true) {
      «body»
    }
  '''

  def static String transition(int shape, boolean judged, String onward) '''
    at = «shape»;
    left--;
    «IF judged»
      judge();
    «ENDIF»
    if (left == 0) break run;
    «onward»
  '''

  def static String branch(String test, String whenTrue, String whenFalse) '''
    if «test» {
      «whenTrue»
    } else {
      «whenFalse»
    }
  '''

  def static String node(String name, List<String> commands, String outcome) '''
    private int «name»(long[] m) {
      «commands(commands, "return " + outcome + ";")»
    }
  '''

  def static String commands(List<String> commands, String end) '''
    «FOR command : commands»
      «command»;
    «ENDFOR»
    «end»
  '''

  def static String choice(String selector, List<String> branches) '''
    switch («selector») {
      «FOR at : 0 ..< branches.size»
        «IF branches.get(at) != "DECLINED"»
          case «at» -> «branches.get(at)»;
        «ENDIF»
      «ENDFOR»
      default -> DECLINED;
    }
  '''

  def static String fill(long from, long count, String value)
    '''java.util.Arrays.fill(m, «from», «from + count», «value»)'''
}
