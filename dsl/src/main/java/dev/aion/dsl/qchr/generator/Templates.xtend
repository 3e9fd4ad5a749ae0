package dev.aion.dsl.qchr.generator

import dev.aion.solver.qchr.model.StateField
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

  def static String call(String name, String first, List<String> others) {
    '''«name»(«first»«FOR other : others», «other»«ENDFOR»)'''
  }

  /** The rest of a computation, as an object. */
  def static String frame(String call) {
    '''new Frame() { @Override public int run(int depth) { return «call»; } }'''
  }

  /** A stored constraint, with a field for each argument and a hash for each index. */
  def static String constraint(int number, List<String> types, List<String> indexes,
      List<String> hashes) '''
    «val names = (0 ..< types.size).map["a" + it].toList»
    «FOR index : indexes»
      final Index «index» = store.index(«number», «index == indexes.head»);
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

  def static String depthCheck(String again) '''
    if (depth > DEEPEST) return then(«frame(again)»);
  '''

  /** Stores the active constraint, unless it is stored already. */
  def static String store(String type, List<String> fields, boolean ground, boolean traced,
      String next) '''
    «type» stored = self;
    if (stored == null) {
      stored = new «type»(«fields.join(", ")»);
      store.insert«IF !ground»Watched«ENDIF»(stored);
      «IF traced»trace().called(stored);«ENDIF»
    }
    return «next»;
  '''

  def static String kept(boolean traced) '''
    «IF traced»trace().kept(self); «ENDIF»return DONE;
  '''

  /** The active constraint may not be stored yet. */
  def static String remove(String constraint, boolean active) '''
    «IF active»if (self != null) «ENDIF»store.remove(«constraint»);
  '''

  /** Goes on after a rule that kept the constraint; after a wake-up, with the restart if any. */
  def static String resume(String call, String next, String restart) '''
    «val again = !restart.empty»
    «IF again»long seen = wakeUps; «ENDIF»int status = «call»;
    if (status == FAILED || !self.isAlive()) return status;
    if (status == SUSPENDED«IF again» || wakeUps != seen«ENDIF») return then(«frame(
      '''!self.isAlive() ? DONE : «IF again»wakeUps != seen ? «restart» : «ENDIF»«next»''')»);
  '''

  def static String loop(String link, String first) {
    '''for (Link «link» = «first»; «link» != null; «link» = «link».next())'''
  }

  def static String partner(String type, String name, String link) '''
    «type» «name» = («type») «link».owner();
  '''

  /** Whether a partner is stored, is none of the others, and is older than the newer one, if any. */
  def static String fits(String name, List<String> others, String newer) {
    '''«name».isAlive()«FOR other : others» && «name» != «other»«ENDFOR
      »«IF !newer.empty» && «name».id() < «newer».id()«ENDIF»'''
  }

  /** Fires on one partner, and leaves the rest of the search to a frame if that suspends. */
  def static String afterPartner(String call, String alive, String link, String resume) '''
    int status = «call»;
    if (status == FAILED || !(«alive»)) return status;
    Link rest = «link».next();
    if (status == SUSPENDED) return rest == null ? status : then(«frame('''«alive» ? «resume» : DONE''')»);
  '''

  /** Starts the part of a method that a last call of itself goes back to. */
  def static String forever() '''while (true)'''

  /** A last call of the method itself. No value reads a parameter. */
  def static String again(List<String> parameters, List<String> values) '''
    «FOR at : 0 ..< parameters.size»
      «parameters.get(at)» = «values.get(at)»;
    «ENDFOR»
    tick();
    continue;
  '''

  /** Starts a clause that is tried up to its cut without a choice point. */
  def static String attempt() '''attempt: if (true)'''

  def static String giveUp() '''break attempt;'''

  /** Goes on in this method after a goal that is done, and otherwise in a frame. */
  def static String proceed(String status, String first, String next) '''
    int «status» = «first»;
    if («status» != DONE) return «status» == FAILED ? FAILED : then(«frame(next)»);
  '''

  /** Uses the value of an expression on {@code Small} integers, as {@code small}, if it has one. */
  def static String ifSmall(String expression, String use, String otherwise) {
    '''((small = «expression») != Small.NONE ? «use» : «otherwise»)'''
  }

  /** The way in from the interpreter: a call for each number, from 0. */
  def static String entries(List<String> calls) '''
    switch (declaration) {
      «FOR at : 0 ..< calls.size»
        case «at»: return «calls.get(at)»;
      «ENDFOR»
      default: throw new IllegalArgumentException();
    }
  '''

  def static String sequence(String first, String next) '''
    int status = «first»;
    if (status == DONE) return «next»;
    return status == FAILED ? FAILED : then(«frame(next)»);
  '''

  /**
   * Tries each value in turn, and undoes whatever the body did. Without arrays the host's state is
   * saved in locals, which is much quicker than a mark.
   */
  def static String quantifier(int rule, boolean exists, boolean overList, boolean skips,
      String body, String names, List<String> read, List<StateField> state) '''
    «val marks = state.exists[array]»
    int changes = trail.changes();
    boolean reports = enter();
    if (reports) position(«names», «Code.array(read)»);
    «IF marks»
      int mark = trail.mark();
    «ELSE»
      «FOR it : state»«type» old$«name» = host.«name»; «ENDFOR»
    «ENDIF»
    int result = «IF exists»FAILED«ELSE»DONE«ENDIF»;
    for (long value = low; value <= high; value++) {
      tick();
      int status = settle(«body»);
      trail.back(changes);
      if (reports) tried(«rule», «IF overList»move(items.get((int) value))«ELSE»value«ENDIF», status);
      «IF marks»
        trail.undo(mark);
      «ELSE»
        «FOR it : state»host.«name» = old$«name»; «ENDFOR»
      «ENDIF»
      if (status != result«IF skips» && status != SKIPPED«ENDIF») { result = status; break; }
      if (value == high) break;
    }
    «IF marks»
      trail.release(mark);
    «ENDIF»
    if (reports) leave(«rule», result);
    ended(result);
    return result;
  '''

  /** Looks a quantifier up before its search, which is a method of its own so that it stays small. */
  def static String tabled(int rule, List<String> read, String search) '''
    Key key = key(«rule», low, high, «Code.array(read)»);
    int result = recall(key);
    if (result != SUSPENDED) return result;
    result = «search»;
    remember(key, result);
    return result;
  '''

  def static String parameter(String name, long value) {
    val wide = value < Integer.MIN_VALUE || value > Integer.MAX_VALUE
    '''static final «IF wide»long «name» = «value»L«ELSE»int «name» = «value»«ENDIF»;'''
  }

  /** Ends the host class, with the methods that copy its state to and from words. */
  def static String hostState(List<StateField> state) '''
    @Override public int stateSize() {
      return 0«FOR it : state» + «IF array»«name».length«ELSE»1«ENDIF»«ENDFOR»;
    }

    @Override public java.util.List<String> describeState() {
      return java.util.List.of(«FOR it : state SEPARATOR ", "»"«name» = " + «IF array»java.util.Arrays.toString(«name»)«ELSE»«name»«ENDIF»«ENDFOR»);
    }

    @Override public void saveState(long[] $words, int $at) {
      «FOR it : state»
        «each»$words[$at++] = «word»;
      «ENDFOR»
    }

    @Override public void restoreState(long[] $words, int $at) {
      «FOR it : state»
        «each»«element» = «restored»;
      «ENDFOR»
    }
    }
  '''

  private def static String each(StateField it) {
    '''«IF array»for (int $i = 0; $i < «name».length; $i++) «ENDIF»'''
  }

  private def static String element(StateField it) '''«name»«IF array»[$i]«ENDIF»'''

  private def static String word(StateField it) {
    switch type {
      case "boolean": '''«element» ? 1 : 0'''
      case "double": '''Double.doubleToRawLongBits(«element»)'''
      default: element
    }
  }

  private def static String restored(StateField it) {
    switch type {
      case "boolean": "$words[$at++] != 0"
      case "double": "Double.longBitsToDouble($words[$at++])"
      default: '''(«type») $words[$at++]'''
    }
  }
}
