package dev.aion.dsl.msvl.generator

import java.util.Collection
import java.util.List

/** The shapes of the generated Java. Every argument is Java that the compiler itself wrote. */
class Templates {
  private new() {}

  def static String stepper(String name, Collection<String> fields, List<String> shapes,
      List<String> methods, boolean judged) '''
    public final class «name» extends dev.aion.solver.msvl.compiled.Stepper {
      «FOR field : fields»
        private long «field»;
      «ENDFOR»

      @Override protected int step(int from) {
        return dispatch(from, memory);
      }

      @Override protected void steps(long limit) {
        long[] m = memory;
        int at = shape;
        int done = 0;
        try {
          for (int most = (int) (limit - count); done < most; ) {
            int next = dispatch(at, m);
            if (next < 0) {
              break;
            }
            at = next;
            done++;
            «IF judged»
              monitor = monitor.after(lastTruths);
              lastTruths = truths;
            «ENDIF»
          }
        } finally {
          shape = at;
          count += done;
        }
      }

      private int dispatch(int from, long[] m) {
        return «choice("from", shapes)»;
      }
      «FOR method : methods»

        «method»
      «ENDFOR»
    }
  '''

  def static String node(String name, List<String> commands, String outcome) '''
    private int «name»(long[] m) {
      «FOR command : commands»
        «command»;
      «ENDFOR»
      return «outcome»;
    }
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

  def static String fill(long from, long count, String value) {
    if (count == 1) '''m[«from»] = «value»'''
    else '''java.util.Arrays.fill(m, «from», «from + count», «value»)'''
  }
}
