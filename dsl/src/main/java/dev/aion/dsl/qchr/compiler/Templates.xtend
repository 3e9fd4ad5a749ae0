package dev.aion.dsl.qchr.compiler

import java.util.List

/** The shapes of the generated Java. Every argument is Java that the compiler itself wrote. */
class Templates {
  private new() {}

  def static String rules(List<String> members) '''
    import dev.aion.solver.qchr.runtime.*;
    import dev.aion.solver.qchr.term.*;

    public final class Rules extends Machine {
      private final Host host;

      public Rules(Setting setting) {
        super(setting);
        host = new Host();
        attach(host);
      }

      @Override public int call(int declaration, Object[] arguments, int depth) {
        return dispatch(depth, declaration, arguments);
      }
      «FOR member : members»

        «member»
      «ENDFOR»
    }
  '''

  def static String method(String name, List<String> parameters, List<String> statements) '''
    int «name»(«parameters.join(", ")») {
      «FOR statement : statements»
        «statement»
      «ENDFOR»
    }
  '''

  /** The rest of a computation, as an object. */
  def static String frame(String call) {
    '''new Frame() { @Override public int run(int depth) { return «call»; } }'''
  }

  /** A stored constraint, with a field for each argument and a hash for each index. */
  def static String constraint(int number, List<String> types, List<String> indexes,
      List<String> hashes) '''
    «val names = (0 ..< types.size).map["a" + it].toList»
    «FOR index : indexes»
      final Index «index» = index(«number», «index == indexes.head»);
    «ENDFOR»

    final class C«number» extends Constraint {
      «FOR at : 0 ..< types.size»
        final «types.get(at)» a«at»;
      «ENDFOR»

      C«number»(«(0 ..< types.size).map[types.get(it) + " a" + it].join(", ")») {
        super(«indexes.head», «hashes.head»);
        «FOR name : names»
          this.«name» = «name»;
        «ENDFOR»
        «FOR at : 1 ..< indexes.size»
          alsoIn(«indexes.get(at)», «hashes.get(at)»);
        «ENDFOR»
      }

      @Override public Object[] arguments() { return new Object[] {«names.join(", ")»}; }

      @Override public Constraint copy() { return new C«number»(«names.join(", ")»); }

      @Override public int activate(int depth) {
        return try«number»_0(«(#["depth", "this"] + names).join(", ")»);
      }
    }
  '''

  /** Tries each value in turn, and undoes whatever the body did. The saves may set a mark. */
  def static String quantifier(int rule, boolean exists, String body, String key,
      List<String> saves, List<String> restores, boolean marks) '''
    «IF !key.empty»
      Key key = key(«rule», low, high, new Object[] «key»);
      int known = recall(key);
      if (known != SUSPENDED) return known;
    «ENDIF»
    int changes = changes();
    boolean reports = enter();
    «FOR save : saves»
      «save»
    «ENDFOR»
    int result = «IF exists»FAILED«ELSE»DONE«ENDIF»;
    for (long value = low; value <= high; value++) {
      tick();
      int status = settle(«body»);
      back(changes);
      if (reports) tried(«rule», value, status);
      «FOR restore : restores»
        «restore»
      «ENDFOR»
      if (status != result) { result = status; break; }
      if (value == high) break;
    }
    «IF marks»
      release(mark);
    «ENDIF»
    if (reports) leave(«rule», result);
    ended(result);
    «IF !key.empty»
      remember(key, result);
    «ENDIF»
    return result;
  '''

  /** Ends the host class. The statements copy each piece of state to and from the words. */
  def static String hostState(String size, List<String> saves, List<String> restores) '''
    @Override public int stateSize() { return «size»; }

    @Override public void saveState(long[] $words, int $at) {
      «FOR save : saves»
        «save»
      «ENDFOR»
    }

    @Override public void restoreState(long[] $words, int $at) {
      «FOR restore : restores»
        «restore»
      «ENDFOR»
    }
    }
  '''
}
